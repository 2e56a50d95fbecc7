<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.analyses">
    <analysis id="org.pumpbench.energy" name="Energy" command="energy" task="Apply" optional="true" icon="icons/energy.svg" help="energy.md" rank="40"
        class="org.pumpbench.energy.EnergyAnalysis"
        description="Finds the operating point, and compares the energy of the control methods."
        example="pump.csv --static-head 12 --system-flow 100 --system-head 30 --flow 70"/>
  </extension>
</plugin>
