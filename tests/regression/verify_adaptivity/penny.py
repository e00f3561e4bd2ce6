import numpy as np
from harness import assert_close, run
from simplices import qualities

block = run("penny.xml", "ell=0.04")
assert_close(block["time"].max(), np.sqrt(np.pi / (4 * (1 - 0.3**2))), 0.05, what="figure the load of Sneddon's crack")
print("figure the least quality:", qualities(block).min())
assert qualities(block).min() > 0.1
# The path has turned back by the time that the crack counts as grown.
assert block["time"][-1] < block["time"].max()
assert f"Largest load  at t = {block['time'].max():g}\n" in block.stdout, block.stdout
