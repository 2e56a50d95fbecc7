package org.pumpbench.design.prediction;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.Cure;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.UserFolder;
import org.pumpbench.api.Value;
import org.pumpbench.pump.losses.Constant;
import org.pumpbench.pump.losses.LossFile;
import org.pumpbench.pump.losses.LossModel;
import org.pumpbench.pump.losses.LossModels;
import org.pumpbench.pump.losses.MakersFit;
import org.pumpbench.units.Measure;

/** Fits the loss model to the user's own pumps, scores it with each left out, and saves it under a name. */
public final class LossFitAnalysis implements Analysis {
    private static final Input<String> NAME = Input.text("name", "Name")
            .help(
                    "The id to choose the model by: lower-case letters, digits and hyphens. Without it, nothing is saved.");
    private static final Input<Boolean> TRIAL =
            Input.flag("trial", "Only try").inNewCases(true).help("Shows the fit, and does not save it.");
    private static final Input<Boolean> REPLACE =
            Input.flag("replace", "Replace").help("Replace your model of that name.");
    private static final int FEW_PUMPS = 5;

    @Override
    public List<Input<?>> inputs() {
        return List.of(NAME, TRIAL, REPLACE);
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        String id = request.find(NAME).orElse("");
        if (!id.isEmpty() && (!UserFolder.isId(id) || LossModels.isTaken(id))) {
            throw AnalysisException.badInput(
                    NAME,
                    "\"" + id
                            + "\" cannot name a loss model. Use up to 40 lower-case letters, digits and hyphens, and neither the id of an installed model nor a name that Windows keeps for a device.");
        }
        Result.Builder result = Result.builder();
        List<MakersFit.Tested> pumps = TestedPumps.of(request, result);
        if (pumps.size() < 2) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    "A fit needs two or more pumps with both a geometry and measured curves, so that one can be left out. "
                            + result.build().findings().stream()
                                    .limit(3)
                                    .map(Finding::message)
                                    .collect(Collectors.joining(" ")));
        }
        MakersFit fit = new MakersFit(pumps, request::reportProgress);
        LossModel model = fit.model(id);
        result.showing(pumps.size() + " pumps with their geometry and their tests");
        addScores(pumps, fit, model, result);
        addConstants(model, result);
        save(model, request, result);
        return result.build();
    }

    private static void addScores(List<MakersFit.Tested> pumps, MakersFit fit, LossModel model, Result.Builder result)
            throws AnalysisException {
        DataTable.Builder table = DataTable.builder(
                        "errors",
                        "Error of the head for each pump",
                        List.of(
                                Column.text("pump", "Pump"),
                                Column.number("unfitted_head_error", "Standard model", Measure.FRACTION),
                                Column.number("head_error", "Left out of the fit", Measure.FRACTION),
                                Column.number("fitted_head_error", "In the fit", Measure.FRACTION)))
                .formula("The root of the mean square along its curve, over its head at the best point");
        double[] unfitted = new double[pumps.size()];
        double[] leftOut = new double[pumps.size()];
        for (int index = 0; index < pumps.size(); index++) {
            unfitted[index] = MakersFit.error(pumps.get(index).headMisses(LossModels.standard()));
            leftOut[index] = fit.leftOutError(index);
            table.row(
                    pumps.get(index).geometry().pump().name(),
                    unfitted[index],
                    leftOut[index],
                    MakersFit.error(pumps.get(index).headMisses(model)));
        }
        double before = DoubleStream.of(unfitted).average().orElseThrow();
        double after = DoubleStream.of(leftOut).average().orElseThrow();
        List<String> names =
                pumps.stream().map(pump -> pump.geometry().pump().name()).toList();
        double most = DoubleStream.concat(DoubleStream.of(unfitted), DoubleStream.of(leftOut))
                .max()
                .orElseThrow();
        result.add(Value.number("pumps", "Pumps", Measure.NUMBER, pumps.size()).headline())
                .add(Value.number("unfitted_head_error", "Standard model", Measure.FRACTION, before)
                        .term("Head error of the standard model")
                        .basis("The mean over the pumps")
                        .headline())
                .add(Value.number("head_error", "Fitted", Measure.FRACTION, after)
                        .term("Head error of the fitted model")
                        .basis("Each pump is left out of its own fit")
                        .headline())
                .add(Value.number("head_band", "Band, ±", Measure.FRACTION, model.band())
                        .term("Band of the head")
                        .basis(
                                "For pumps like these. Nine of ten points lay within it when their pump was left out of the fit. With few pumps it is made wider")
                        .headline())
                .add(Plot.of(
                        "Errors",
                        new Plot.Axis("Head error of the standard model", Measure.FRACTION, true),
                        new Plot.Axis("Head error when left out of the fit", Measure.FRACTION, true),
                        List.of(
                                Series.of(Series.Style.DASHED, new double[] {0, most}, new double[] {0, most})
                                        .coloured(Series.GREY)
                                        .named("No better"),
                                Series.of(Series.Style.POINTS, unfitted, leftOut)
                                        .ofMachines(names)
                                        .named("Your pumps"))))
                .add(table.build());
        if (after > before) {
            result.add(
                    Finding.warning(
                            "For pumps that it has not seen, the fit is worse than the standard model. They may differ too much from each other, or a dimension may be wrong."));
        }
        if (pumps.size() < FEW_PUMPS) {
            result.add(Finding.warning(
                    "With " + pumps.size() + " pumps the error and the band are themselves uncertain. Fit on "
                            + FEW_PUMPS + " or more if you can."));
        }
    }

    private static void addConstants(LossModel model, Result.Builder result) {
        DataTable.Builder table = DataTable.builder(
                        "constants",
                        "Constants",
                        List.of(
                                Column.text("constant", "Constant"),
                                Column.number("standard", "Standard", Measure.NUMBER),
                                Column.number("fitted", "Fitted", Measure.NUMBER)))
                .formula("Least squares on head and power, held near the standard values");
        Stream.of(Constant.values())
                .filter(constant -> constant.makersSpread() > 0)
                .forEach(constant -> table.row(
                        constant.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                        LossModels.standard().constants().get(constant),
                        model.constants().get(constant)));
        result.add(table.build());
    }

    private static void save(LossModel model, Request request, Result.Builder result) throws AnalysisException {
        boolean trial = request.get(TRIAL);
        boolean replace = request.get(REPLACE);
        if (model.id().isEmpty()) {
            result.add(Finding.info("Give it a name (--name) to save it."));
        } else if (trial) {
            result.add(
                    Finding.info("It is not saved yet."),
                    Optional.of(Cure.setting("Save as " + model.id(), TRIAL, false)));
        } else if (!replace && LossFile.differs(model)) {
            throw AnalysisException.badInput(
                    NAME,
                    LossFile.location(model.id())
                            + " holds another model; choose another name, or replace it (--replace).");
        } else {
            LossFile.write(model);
            result.add(Value.text("model", "Saved as", model.id())
                            .term("Loss model")
                            .headline())
                    .add(Value.text(
                            "file", "Saved", LossFile.location(model.id()).toString()))
                    .add(Finding.info(
                            "It is saved. Choose it as the loss model in a newly opened view Sizing or Prediction (--model "
                                    + model.id() + ")."));
        }
    }
}
