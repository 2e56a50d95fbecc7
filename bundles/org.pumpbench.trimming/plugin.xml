<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.analyses">
    <analysis id="org.pumpbench.trim" name="Trimming" command="trim" icon="icons/trim.svg"
        class="org.pumpbench.trimming.TrimAnalysis"
        description="Predicts the curves of a trimmed impeller, or finds the diameter for a duty."
        example="catalogue.csv --pump 40-200 --duty-flow 25 --duty-head 45"/>
  </extension>
</plugin>
