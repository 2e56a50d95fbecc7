<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.analyses">
    <analysis id="org.pumpbench.predict" name="Prediction" command="predict" task="Design" icon="icons/prediction.svg" help="prediction.md" rank="12"
        class="org.pumpbench.prediction.PredictAnalysis"
        description="Predicts head, power, efficiency and NPSH from the geometry."
        example="pump.pump --b2 20"/>
  </extension>
</plugin>
