<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.analyses">
    <analysis id="org.pumpbench.reduce" name="Reduction" command="reduce" task="Test" icon="icons/reduce.svg" help="testing.md" rank="42"
        class="org.pumpbench.testing.bench.ReduceAnalysis"
        description="Turns the readings of a test bench into curves at the rated speed."
        example="record.csv --inlet-bore 100 --outlet-bore 80 --gauge-height 0.4 --rated-speed 2900"/>
    <analysis id="org.pumpbench.accept" name="Acceptance" command="accept" task="Test" icon="icons/accept.svg" help="acceptance.md" rank="44"
        class="org.pumpbench.testing.acceptance.AcceptAnalysis"
        description="Judges measured curves against a guarantee, and finds the cut that would pass."
        example="record.csv --duty-flow 100 --duty-head 48 --duty-efficiency 72 --grade 2B"/>
    <analysis id="org.pumpbench.mei" name="EU index" command="mei" task="Test" icon="icons/mei.svg" help="acceptance.md" rank="46"
        class="org.pumpbench.testing.acceptance.MeiAnalysis"
        description="Gives the EU's minimum efficiency index of a water pump."
        example="pump.pump --type ESOB"/>
    <analysis id="org.pumpbench.cfd" name="Flow simulation" command="cfd" view="false" help="simulation.md" rank="40"
        class="org.pumpbench.testing.cfd.CfdAnalysis"
        description="Writes an OpenFOAM case of impeller and volute, runs it, and reads it back."
        example="pump.pump --dir simulation --flows 80,100,120 --cores 2"/>
  </extension>
</plugin>
