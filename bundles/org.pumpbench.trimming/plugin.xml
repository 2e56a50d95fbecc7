<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="laws" name="Trimming laws" schema="schema/laws.exsd"/>

  <extension point="org.pumpbench.trimming.laws">
    <law id="fitted" name="Fitted" class="org.pumpbench.trimming.laws.FittedLaw"/>
    <law id="calibrated" name="Calibrated" class="org.pumpbench.trimming.laws.CalibratedLaw"/>
    <law id="affinity" name="Affinity" class="org.pumpbench.trimming.laws.AffinityLaw"/>
    <law id="square" name="Square" class="org.pumpbench.trimming.laws.SquareLaw"/>
    <law id="inlet-edge" name="Inlet edge" class="org.pumpbench.trimming.laws.InletEdgeLaw"/>
    <law id="exponent" name="Own exponents" class="org.pumpbench.trimming.laws.ExponentLaw"/>
  </extension>

  <extension point="org.pumpbench.api.analyses">
    <analysis id="org.pumpbench.trim" name="Trimming" command="trim" task="Apply" sisters="true" icon="icons/trim.svg" help="trimming.md" rank="20"
        class="org.pumpbench.trimming.analysis.TrimAnalysis"
        description="Predicts the curves of a trimmed impeller, or finds the diameter for a duty."
        example="catalogue.csv --pump 40-200 --duty-flow 25 --duty-head 45"/>
    <analysis id="org.pumpbench.trimStudy" name="Catalogue study" command="trim-study" task="Test" subject="catalogue" rank="80"
        icon="icons/study.svg" help="trimming.md" class="org.pumpbench.trimming.study.StudyAnalysis"
        description="Shows the trimming exponents of many pumps, and the error of each law on them."
        example="catalogue.csv"/>
    <analysis id="org.pumpbench.trimFit" name="Fit a trimming law" command="trim-fit" subject="catalogue" view="false" rank="81"
        class="org.pumpbench.trimming.study.FitCommand"
        description="Fits the trimming law to your own catalogue, and saves it as a law to choose."
        example="catalogue.csv --name ours"/>
  </extension>
</plugin>
