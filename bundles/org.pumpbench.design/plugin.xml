<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.analyses">
    <analysis id="org.pumpbench.size" name="Sizing" command="size" task="Design" subject="none" icon="icons/size.svg" help="sizing.md" rank="10"
        class="org.pumpbench.design.sizing.SizingAnalysis"
        description="Sizes an impeller and its volute or diffuser for a flow, a head and a speed."
        example="--flow 100 --head 32 --speed 2900 --blades 6 -o pump.pump"/>
    <analysis id="org.pumpbench.mass" name="Mass" command="mass" view="false" help="impeller.md" rank="15"
        class="org.pumpbench.design.sizing.MassAnalysis"
        description="Gives the mass and the moment of inertia of an impeller."
        example="pump.pump --metal-density 7900"/>
    <analysis id="org.pumpbench.predict" name="Prediction" command="predict" task="Design" icon="icons/prediction.svg" help="prediction.md" rank="12"
        class="org.pumpbench.design.prediction.PredictAnalysis"
        description="Predicts head, power, efficiency and NPSH from the geometry."
        example="pump.pump --b2 20"/>
    <analysis id="org.pumpbench.flow" name="Flow" command="flow" task="Design" icon="icons/flow.svg" help="flow.md" rank="11"
        class="org.pumpbench.design.prediction.FlowAnalysis"
        description="Solves the flow through the impeller: velocity, pressure, loading and the start of cavitation."
        example="pump.pump --flow 80"/>
    <analysis id="org.pumpbench.predictFit" name="Loss fit" command="predict-fit" task="Test" subject="catalogue" icon="icons/prediction.svg" help="prediction.md" rank="82"
        class="org.pumpbench.design.prediction.LossFitAnalysis"
        description="Fits the loss model to your own pumps that have a geometry and a test, and saves it as a model to choose."
        example="tested.pump --name ours"/>
    <analysis id="org.pumpbench.thrust" name="Thrust" command="thrust" task="Design" optional="true" icon="icons/thrust.svg" help="thrust.md" rank="30"
        class="org.pumpbench.design.thrust.ThrustAnalysis"
        description="Gives the axial thrust, and the holes, back vanes, drum or opposed impellers that cancel it."
        example="--flow 45 --head 30.5 --speed 2850 --diameter 160 --front-seal 100 --sleeve 35 --eye 75"/>
    <analysis id="org.pumpbench.stack" name="Stages" command="stages" task="Design" icon="icons/stack.svg" help="multistage.md" rank="31"
        class="org.pumpbench.design.stack.StackAnalysis"
        description="Shows the rotor of a multistage pump with the pressure and the force at each stage, and trims single stages."
        example="model.pump --stage-diameters 200,190"/>
    <analysis id="org.pumpbench.shaft" name="Shaft" command="shaft" task="Design" icon="icons/shaft.svg" help="shaft.md" rank="35"
        class="org.pumpbench.design.shaft.ShaftAnalysis"
        description="Gives the radial thrust, and what the loads do to shaft, key and bearings."
        example="pump.pump --shaft-diameter 40 --overhang 180 --span 160 --bearing-rating 42kN"/>
    <analysis id="org.pumpbench.check" name="Check" command="check" task="Design" systems="true" icon="icons/check.svg" help="requirements.md" rank="13"
        class="org.pumpbench.design.requirements.CheckAnalysis"
        description="Judges a pump against its requirements, and says whether it can be made."
        example="pump.pump --npsh-available 8.5 --motor 30"/>
    <analysis id="org.pumpbench.optimise" name="Optimiser" command="optimise" view="false" saves="true" systems="true" help="optimiser.md" rank="14"
        class="org.pumpbench.design.optimise.OptimiseAnalysis"
        description="Finds the most efficient geometry that holds the duty and meets the requirements."
        example="pump.pump --motor 30 --min-head-rise 15 -o better.pump"/>
  </extension>
</plugin>
