<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.ui.views">
    <view id="org.pumpbench.simulation" name="Simulation" task="Design" icon="icons/cfd.svg" help="simulation.md" class="org.pumpbench.cfd.ui.SimulationView"/>
  </extension>
</plugin>
