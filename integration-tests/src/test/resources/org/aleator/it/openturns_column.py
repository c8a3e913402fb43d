"""Prints a short column's FORM index, its failure probability, and its CoV."""

import openturns as ot

ot.RandomGenerator.SetSeed(1)
correlation = ot.CorrelationMatrix(3)
correlation[0, 1] = 0.5
inputs = ot.ComposedDistribution(
    [ot.Normal(400, 80), ot.Normal(1600, 320),
     ot.WeibullMinMuSigma(5, 0.5, 0).getDistribution()],
    ot.NormalCopula(correlation))
utilisation = ot.SymbolicFunction(
    ["p", "m", "y"], ["4 * m / (8.6 * 25^2 * y) + (p / (8.6 * 25 * y))^2"])
event = ot.ThresholdEvent(
    ot.CompositeRandomVector(utilisation, ot.RandomVector(inputs)),
    ot.Greater(), 1.0)

form = ot.FORM(ot.AbdoRackwitz(), event, inputs.getMean())
form.run()
sampling = ot.PostAnalyticalImportanceSampling(form.getResult())
sampling.setBlockSize(1000)
sampling.setMaximumOuterSampling(100)
sampling.setMaximumCoefficientOfVariation(0)
sampling.run()
print(form.getResult().getHasoferReliabilityIndex(),
      sampling.getResult().getProbabilityEstimate(),
      sampling.getResult().getCoefficientOfVariation())
