"""The command files that verdicts.txt names after -f."""

ALL = "GLOBAL VARIABLES\nNODAL VARIABLES\nELEMENT VARIABLES\n"
COMMAND_FILES = {
    "empty": "# nothing\n",
    "nodal": "NODAL VARIABLES\n",
    # In the layout that exodiff -summary prints, from which most of MOOSE's are made
    "summary": """COORDINATES absolute 1.e-6    # min separation not calculated

TIME STEPS relative 1.e-6 floor 0.0     # min: 0.25 @ t1 max: 1 @ t4

GLOBAL VARIABLES relative 1.e-6 floor 0.0
\tenergy  # min: 125 @ t1\tmax: 200 @ t4

NODAL VARIABLES relative 1.e-6 floor 1e-9
\t# a remark
\tdamage relative 5e-6 # min: 0.0375 @ t1,n1
\tnoise

ELEMENT VARIABLES relative 1.e-6 floor 0.0
\tstress

NODESET VARIABLES relative 1.e-6 floor 0.0
\treaction

SIDESET VARIABLES relative 1.e-6 floor 0.0
\tflux
""",
    "attributes": "ELEMENT ATTRIBUTES relative 1e-5\n\tthickness\n",
    "loose_sets": "NODESET VARIABLES relative 1e-2\nSIDESET VARIABLES (all) absolute 1e-2\n",
    "loose_default": "DEFAULT TOLERANCE relative 2e-2 floor 1e-9\n" + ALL,
    "loose_all": "DEFAULT TOLERANCE absolute 0.5\nCOORDINATES\nTIME STEPS\n" + ALL,
    "no_geometry": "COORDINATES ignore\nTIME STEPS ignore\n" + ALL,
    "nothing": "COORDINATES ignore\nTIME STEPS ignore\n",
    "strict_first": "NODAL VARIABLES\n\tdamage relative 1e-6\n\tdamage relative 1e-2\n",
    "loose_first": "NODAL VARIABLES\n\tdamage relative 1e-2\n\tdamage relative 1e-6\n",
    "named_and_excluded": "NODAL VARIABLES (all)\n\tdamage\n\t!damage\n",
    "excluded": "NODAL VARIABLES\n  !damage\n  !extra\n",
    "quoted": 'NODAL VARIABLES\n\t"damage" eigen_relative 1e-6\n',
    "two_lists": "NODAL VARIABLES\n\tdamage\nNODAL VARIABLES\n\tnoise\n",
    "all_then_one": "NODAL VARIABLES\nNODAL VARIABLES\n\tnoise\n",
    "interpolate": "INTERPOLATE\n" + ALL,
    "final_time": "INTERPOLATE\nFINAL TIME TOLERANCE 0.3\n" + ALL,
    "offset": "STEP OFFSET automatic\n" + ALL,
    "switches": "APPLY MATCHING\nNODESET MATCH\nSIDESET MATCH\nCALCULATE NORMS\nMAX NAMES 50\nIGNORE NANS\n"
                "IGNORE DUPS\nIGNORE SIDESET DISTRIBUTION\nCASE SENSITIVE\n" + ALL,
    "strict_blocks": "NO SHORT BLOCKS\nPEDANTIC\nEXCLUDE TIMES 3\n" + ALL,
}
