<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.analyses">
    <analysis id="org.pumpbench.size" name="Sizing" command="size" task="Design" subject="none" icon="icons/size.svg" help="sizing.md" rank="10"
        class="org.pumpbench.sizing.SizingAnalysis"
        description="Sizes an impeller and its volute for a flow, a head and a speed."
        example="--flow 100 --head 32 --speed 2900 --blades 6 -o pump.pump"/>
    <analysis id="org.pumpbench.mass" name="Mass" command="mass" view="false" help="impeller.md" rank="15"
        class="org.pumpbench.sizing.MassAnalysis"
        description="Gives the mass and the moment of inertia of an impeller."
        example="pump.pump --metal-density 7900"/>
  </extension>
</plugin>
