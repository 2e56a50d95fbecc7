<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.analyses">
    <analysis id="org.pumpbench.select" name="Selection" command="select" task="Apply" subject="catalogue" icon="icons/select.svg" help="selection.md" rank="48"
        class="org.pumpbench.selection.SelectAnalysis"
        description="Lists the pumps of a catalogue that meet a duty, and draws what the range covers."
        example="catalogue.csv --duty-flow 60 --duty-head 30"/>
  </extension>
</plugin>
