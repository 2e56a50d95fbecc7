<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.ui.pages">
    <page id="org.pumpbench.system" name="System" edits="system" help="energy.md" rank="20" class="org.pumpbench.system.ui.SystemPage"/>
  </extension>
</plugin>
