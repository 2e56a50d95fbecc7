<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.analyses">
    <analysis id="org.pumpbench.shaft" name="Shaft" command="shaft" task="Design" icon="icons/shaft.svg" help="shaft.md" rank="35"
        class="org.pumpbench.shaft.ShaftAnalysis"
        description="Gives the radial thrust, and what the loads do to shaft, key and bearings."
        example="pump.pump --shaft-diameter 40 --overhang 180 --span 160 --bearing-rating 42kN"/>
  </extension>
</plugin>
