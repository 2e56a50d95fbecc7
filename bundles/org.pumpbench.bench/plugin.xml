<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.analyses">
    <analysis id="org.pumpbench.reduce" name="Reduction" command="reduce" task="Test" icon="icons/reduce.svg" help="testing.md" rank="42"
        class="org.pumpbench.bench.ReduceAnalysis"
        description="Turns the readings of a test bench into curves at the rated speed."
        example="record.csv --inlet-bore 100 --outlet-bore 80 --gauge-height 0.4 --rated-speed 2900"/>
  </extension>
</plugin>
