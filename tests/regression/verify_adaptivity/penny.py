import numpy as np
from harness import assert_close, run
from simplices import qualities

block = run("penny.xml", "ell=0.04")
assert_close(block["time"].max(), np.sqrt(np.pi / (4 * (1 - 0.3**2))), 0.05, what="figure the load of Sneddon's crack")
print("figure the least quality:", qualities(block).min())
assert qualities(block).min() > 0.1
