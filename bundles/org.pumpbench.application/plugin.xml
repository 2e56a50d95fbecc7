<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.analyses">
    <analysis id="org.pumpbench.state" name="Pump as it is" command="state" task="Apply" sisters="true" icon="icons/state.svg" help="state.md" rank="19"
              class="org.pumpbench.application.state.StateAnalysis"
              description="Shows the curves of the pump as it is, and how they came from the saved ones."
              example="model.pump --flow 80"/>
    <analysis id="org.pumpbench.trim" name="Trimming" command="trim" task="Apply" sisters="true" icon="icons/trim.svg" help="trimming.md" rank="20"
        class="org.pumpbench.application.trim.TrimAnalysis"
        description="Predicts the curves of a trimmed impeller, or finds the diameter for a duty."
        example="catalogue.csv --pump 40-200 --duty-flow 25 --duty-head 45"/>
    <analysis id="org.pumpbench.rerate" name="Re-rate" command="rerate" task="Apply" sisters="true" searches="for-flow" icon="icons/rerate.svg" help="rerating.md" rank="22"
        class="org.pumpbench.application.rerate.RerateAnalysis"
        description="Makes a new pump from this one: scaled, at another speed, for another liquid, or for a duty."
        example="model.pump --scale 1.2 --to-speed 3500 -o larger.pump"/>
    <analysis id="org.pumpbench.trimStudy" name="Catalogue study" command="trim-study" task="Test" subject="catalogue" rank="80"
        icon="icons/study.svg" help="catalogue-study.md" class="org.pumpbench.application.study.StudyAnalysis"
        description="Shows the trimming exponents of many pumps, and the error of each law on them."
        example="catalogue.csv"/>
    <analysis id="org.pumpbench.trimFit" name="Fit a trimming law" command="trim-fit" subject="catalogue" view="false" rank="81"
        class="org.pumpbench.application.study.FitCommand"
        description="Fits the trimming law to your own catalogue, and saves it as a law to choose."
        example="catalogue.csv --name ours"/>
    <analysis id="org.pumpbench.energy" name="Energy" command="energy" task="Apply" optional="true" icon="icons/energy.svg" help="energy.md" rank="40"
        class="org.pumpbench.application.energy.EnergyAnalysis"
        description="Finds the operating point, and compares the energy of the control methods."
        example="pump.csv --static-head 12 --system-flow 100 --system-head 30 --flow 70"/>
    <analysis id="org.pumpbench.select" name="Selection" command="select" task="Apply" subject="catalogue" icon="icons/select.svg" help="selection.md" rank="48"
        class="org.pumpbench.application.selection.SelectAnalysis"
        description="Lists the pumps of a catalogue that meet a duty, and draws what the range covers."
        example="catalogue.csv --duty-flow 60 --duty-head 30"/>
  <analysis id="org.pumpbench.plan" name="Range plan" command="plan" task="Apply" subject="catalogue" optional="true" icon="icons/plan.svg" help="range.md" rank="49"
        class="org.pumpbench.application.plan.PlanAnalysis"
        description="Finds the fewest sizes that cover a field of flow and head, round the pumps that exist."
        example="--flows 30:300 --heads 20:60 --speeds 2900 -o range.pump"/>
  </extension>
</plugin>
