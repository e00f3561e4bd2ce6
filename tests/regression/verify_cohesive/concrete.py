from harness import INPUTS, assert_close, run

panel = run(INPUTS / "l_panel.xml", "Time/end=0.19")
assert panel["force"][-1] < panel["force"].max()
assert_close(panel["force"].max(), 7220, relative=0.05, what="figure peak force")
