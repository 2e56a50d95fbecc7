<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.analyses">
    <analysis id="org.pumpbench.thrust" name="Thrust" command="thrust" task="Design" optional="true" icon="icons/thrust.svg" help="thrust.md" rank="30"
        class="org.pumpbench.thrust.ThrustAnalysis"
        description="Gives the axial thrust, and the relief holes and back seal that cancel it."
        example="--flow 45 --head 30.5 --speed 2850 --diameter 160 --front-seal 100 --sleeve 35 --eye 75"/>
  </extension>
</plugin>
