<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.ui.tools">
    <tool id="org.pumpbench.digitiser" name="Digitise a Chart..." extensions="png,jpg,jpeg,pdf" welcome="Digitise a catalogue page"
        class="org.pumpbench.digitiser.ui.DigitiserTool"/>
  </extension>
</plugin>
