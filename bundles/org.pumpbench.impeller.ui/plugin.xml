<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.ui.pages">
    <page id="org.pumpbench.impeller" name="Impeller" edits="impeller" help="impeller.md" rank="10" class="org.pumpbench.impeller.ui.ImpellerPage"/>
  </extension>
</plugin>
