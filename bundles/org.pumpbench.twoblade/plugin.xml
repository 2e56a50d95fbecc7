<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.analyses">
    <analysis id="org.pumpbench.size" name="Sizing" command="size" task="Design" subject="none" icon="icons/size.svg" help="sizing.md" rank="10"
        class="org.pumpbench.twoblade.SizingAnalysis"
        description="Sizes a two-blade impeller for a flow, a head and a speed."
        example="--flow 180 --head 20 --speed 1450 --sphere 50 --export impeller.stl"/>
  </extension>
</plugin>
