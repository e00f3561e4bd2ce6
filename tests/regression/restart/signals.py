"""SIGTERM and SIGINT leave the last finished step in every file, and the run can go on."""
import signal

from harness import RANKS, Results, assert_close, run
from jobs import assert_same, started

# Far from its end, so that the signal cannot come too late.
ENDLESS = ("cooled.xml", "Time/end=500", "Time/steps=10000", "Outputs/interval=100000")
# A launcher that is signalled itself may follow up with SIGKILL at once, and MPICH's may then exit with 0. So only the
# recovery is certain.
stops = [(signal.SIGTERM, False), (signal.SIGINT, RANKS > 1)]

for number, to_launcher in stops:
    with started(*ENDLESS, name=number.name, ranks=RANKS) as job:
        job.wait_for_rows(25)
        (job.process.send_signal if to_launcher else job.signal_ranks)(number)
        status, errors = job.finish()
    stopped = Results(number.name)
    steps = len(stopped["step"])
    assert 25 <= steps < 10000
    shorter = (*ENDLESS, f"Time/end={(steps + 5) / 20}", f"Time/steps={steps + 5}")
    if not to_launcher:
        assert status == 128 + number and errors.count(f"stopped by a signal before step {steps};") == 1, errors
        assert_close(stopped.times, stopped["time"][[0, -1]], relative=1e-11, what="the stored times")
        until_then = run(*ENDLESS, f"Time/end={(steps - 1) / 20}", f"Time/steps={steps - 1}", ranks=1)
        assert_same(stopped, until_then)
    assert_same(run(*shorter, "--recover", name=number.name, ranks=1), run(*shorter, ranks=1))
