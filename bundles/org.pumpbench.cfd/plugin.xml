<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.analyses">
    <analysis id="org.pumpbench.cfd" name="Flow simulation" command="cfd" view="false" help="simulation.md" rank="40"
        class="org.pumpbench.cfd.CfdAnalysis"
        description="Writes an OpenFOAM case of impeller and volute, runs it, and reads it back."
        example="pump.pump --dir simulation --flows 80,100,120 --cores 2"/>
  </extension>
</plugin>
