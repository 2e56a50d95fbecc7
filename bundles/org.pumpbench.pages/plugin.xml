<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.ui.pages">
    <page id="org.pumpbench.impeller" name="Impeller" edits="impeller" help="impeller.md" rank="10" class="org.pumpbench.pages.impeller.ImpellerPage"/>
    <page id="org.pumpbench.requirements" name="Requirements" edits="requirements" help="requirements.md" rank="15" class="org.pumpbench.pages.design.RequirementsPage"/>
  </extension>
  <extension point="org.pumpbench.ui.pages">
    <page id="org.pumpbench.system" name="System" edits="system" help="energy.md" rank="20" class="org.pumpbench.pages.system.SystemPage"/>
  </extension>
  <extension point="org.pumpbench.ui.tools">
    <tool id="org.pumpbench.digitiser" name="Digitise a Chart..." extensions="png,jpg,jpeg,pdf" welcome="Digitise a catalogue page"
        class="org.pumpbench.pages.digitiser.DigitiserTool"/>
  </extension>
  <extension point="org.pumpbench.ui.views">
    <view id="org.pumpbench.optimiser" name="Optimiser" task="Design" icon="icons/optimiser.svg" help="optimiser.md" class="org.pumpbench.pages.design.OptimiserView"/>
    <view id="org.pumpbench.simulation" name="Simulation" task="Design" icon="icons/cfd.svg" help="simulation.md" class="org.pumpbench.pages.simulation.SimulationView"/>
  </extension>
  <extension point="org.pumpbench.ui.pages">
    <page id="org.pumpbench.test" name="Test" edits="test" help="testing.md" rank="30" class="org.pumpbench.pages.bench.TestPage"/>
    <page id="org.pumpbench.thrusts" name="Thrusts" edits="thrust" help="measured-thrusts.md" rank="35" class="org.pumpbench.pages.bench.ThrustPage"/>
  </extension>
</plugin>
