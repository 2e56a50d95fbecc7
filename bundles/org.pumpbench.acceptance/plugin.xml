<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.analyses">
    <analysis id="org.pumpbench.accept" name="Acceptance" command="accept" task="Test" icon="icons/accept.svg" help="acceptance.md" rank="44"
        class="org.pumpbench.acceptance.AcceptAnalysis"
        description="Judges measured curves against a guarantee, and finds the cut that would pass."
        example="record.csv --duty-flow 100 --duty-head 48 --duty-efficiency 72 --grade 2B"/>
  </extension>
  <extension point="org.pumpbench.api.analyses">
    <analysis id="org.pumpbench.mei" name="EU index" command="mei" task="Test" icon="icons/mei.svg" help="acceptance.md" rank="46"
        class="org.pumpbench.acceptance.MeiAnalysis"
        description="Gives the EU's minimum efficiency index of a water pump."
        example="pump.pump --type ESOB"/>
  </extension>
</plugin>
