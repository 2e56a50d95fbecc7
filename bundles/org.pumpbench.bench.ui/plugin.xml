<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.ui.pages">
    <page id="org.pumpbench.test" name="Test" edits="test" help="testing.md" rank="30" class="org.pumpbench.bench.ui.TestPage"/>
  </extension>
</plugin>
