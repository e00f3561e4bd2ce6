import numpy as np
from harness import assert_close


def assert_energy_balances(result):
    stored = result["elastic_energy"] + result["dissipated_energy"] - result["dissipated_energy"][0]
    assert_close(result["external_work"][1:] / stored[1:], 1, absolute=0.01, what="figure work / energy")


def past_the_peak(load):
    return np.arange(len(load)) > np.argmax(load)
