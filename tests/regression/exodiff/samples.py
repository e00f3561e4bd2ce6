"""Small Exodus files: a strip of squares in two blocks, and changes to it by name."""
from dataclasses import dataclass, field

import netCDF4
import numpy as np

NAME_LENGTH = 33


@dataclass
class Sample:
    columns: int = 4  # of squares; the first two are block 1
    times: tuple = (0.25, 0.5, 0.75, 1.0)
    stored_times: tuple = ()
    backwards: bool = False  # the order of the nodes, and of the members of blocks and sets
    first_id: int = 1  # 0 for no id maps
    first_corner: int = 0
    shift: float = 0
    element_type: str = "QUAD4"
    block_ids: tuple = (1, 2)
    block_names: tuple = ("left", "right")
    set_nodes: tuple = (0, 1)
    set_side: int = 1
    precision: str = "f8"
    renamed: dict = field(default_factory=dict)  # to None leaves a variable out
    extra: bool = False
    stress_blocks: int = 2
    edits: dict = field(default_factory=dict)  # name: function of the first value at the third step


def put_array(file, name, kind, values, *dimensions):
    values = np.asarray(values)
    for dimension, size in zip(dimensions, values.shape):
        if dimension not in file.dimensions:
            file.createDimension(dimension, size)
    variable = file.createVariable(name, kind, dimensions)
    variable[:] = values
    return variable


def put_names(file, name, names, dimension):
    put_array(file, name, "S1", netCDF4.stringtochar(np.array(names, f"S{NAME_LENGTH}")), dimension, "len_name")


class Writer:
    def __init__(self, file, sample):
        self.file, self.sample = file, sample
        self.step = -1 if sample.backwards else 1
        self.nodes = np.arange(2 * sample.columns + 2)
        self.numbers = self.nodes[::self.step] + 1  # in the file
        self.blocks = [np.arange(2), np.arange(2, sample.columns)]

    def edited(self, name, values):
        values = np.array(values, dtype=float)
        if name in self.sample.edits and values.size:
            place = (min(2, len(values) - 1), 0) if values.ndim == 2 else 0
            values[place] = self.sample.edits[name](values[place])
        return values

    def history(self, name, entities, scale=1.0):
        """Linear in time, so that interpolation is exact."""
        return self.edited(name, scale * np.outer(1 + np.array(self.sample.times), 1 + np.asarray(entities)))

    def put_real(self, name, values, *dimensions):
        put_array(self.file, name, self.sample.precision, values[..., ::self.step], *dimensions)

    def put_groups(self, prefix, dimension, ids, names):
        put_array(self.file, f"{prefix}_prop1", "i4", ids, dimension).setncattr("name", "ID")
        put_array(self.file, f"{prefix}_status", "i4", [1] * len(ids), dimension)
        put_names(self.file, f"{prefix}_names", names, dimension)

    def put_mesh(self):
        file, sample = self.file, self.sample
        self.put_real("coordx", self.edited("x", self.nodes // 2 + sample.shift), "num_nodes")
        self.put_real("coordy", self.nodes % 2, "num_nodes")
        put_names(file, "coor_names", ["x", "y"], "num_dim")
        file.createDimension("num_elem", sample.columns)
        if sample.first_id:
            put_array(file, "node_num_map", "i4", self.nodes[::self.step] + sample.first_id, "num_nodes")
            put_array(file, "elem_num_map", "i4", np.concatenate([b[::self.step] + 1 for b in self.blocks]), "num_elem")
        self.put_groups("eb", "num_el_blk", sample.block_ids, sample.block_names)
        for b, cells in enumerate(self.blocks, 1):
            corners = self.numbers[2 * cells[::self.step, None] + np.roll([0, 2, 3, 1], -sample.first_corner)]
            put_array(file, f"connect{b}", "i4", corners, f"num_el_in_blk{b}", f"num_nod_per_el{b}").setncattr(
                "elem_type", sample.element_type)
        put_array(file, "attrib1", sample.precision, self.edited("thickness", [0.3, 0.7])[::self.step, None],
                  "num_el_in_blk1", "num_att_in_blk1")
        put_names(file, "attrib_name1", [sample.renamed.get("thickness", "thickness")], "num_att_in_blk1")

    def put_sets(self):
        self.put_groups("ns", "num_node_sets", [7], ["clamp"])
        put_array(self.file, "node_ns1", "i4", self.numbers[list(self.sample.set_nodes)][::self.step], "num_nod_ns1")
        self.put_groups("ss", "num_side_sets", [9], ["bottom"])
        put_array(self.file, "elem_ss1", "i4", [1, 2], "num_side_ss1")
        side = (self.sample.set_side - 1 - self.sample.first_corner) % 4 + 1
        put_array(self.file, "side_ss1", "i4", [side, side], "num_side_ss1")

    def put_variable_names(self, kind, names):
        kept = [name for name in names if self.sample.renamed.get(name, name)]
        if kept:
            put_names(self.file, f"name_{kind}_var", [self.sample.renamed.get(n, n) for n in kept], f"num_{kind}_var")
        return list(enumerate(kept, 1))

    def put_variables(self):
        file, sample = self.file, self.sample
        put_array(file, "time_whole", sample.precision, sample.stored_times or sample.times, "time_step")
        totals = [self.history(name, [0], 100) for _, name in self.put_variable_names("glo", ["energy", "work"])]
        put_array(file, "vals_glo_var", sample.precision, np.hstack(totals), "time_step", "num_glo_var")
        for v, name in self.put_variable_names("nod", ["damage", "noise"] + ["extra"] * sample.extra):
            values = self.history(name, self.nodes, 1e-12 if name == "noise" else 0.03)
            self.put_real(f"vals_nod_var{v}", values, "time_step", "num_nodes")
        self.put_variable_names("elem", ["stress"])
        put_array(file, "elem_var_tab", "i4", [[1], [sample.stress_blocks - 1]], "num_el_blk", "num_elem_var")
        for b, cells in enumerate(self.blocks[:sample.stress_blocks], 1):
            self.put_real(f"vals_elem_var1eb{b}", self.history(f"stress{b}", cells), "time_step", f"num_el_in_blk{b}")
        for _ in self.put_variable_names("nset", ["reaction"]):
            self.put_real("vals_nset_var1ns1", self.history("reaction", [0, 1]), "time_step", "num_nod_ns1")
        for _ in self.put_variable_names("sset", ["flux"]):
            self.put_real("vals_sset_var1ss1", self.history("flux", [0, 1]), "time_step", "num_side_ss1")


def write(path, sample):
    with netCDF4.Dataset(path, "w", format="NETCDF3_64BIT_OFFSET") as file:
        file.setncatts({"api_version": np.float32(6.02), "version": np.float32(6.02), "title": "strip",
                        "floating_point_word_size": np.int32(sample.precision[1]), "file_size": np.int32(1),
                        "maximum_name_length": np.int32(NAME_LENGTH - 1)})
        for dimension, size in {"time_step": None, "len_string": 33, "len_line": 81, "four": 4}.items():
            file.createDimension(dimension, size)
        writer = Writer(file, sample)
        writer.put_mesh()
        writer.put_sets()
        writer.put_variables()


def scaled(name, factor):
    return Sample(edits={name: lambda value: value * factor})


NO_SET_VALUES = {"reaction": None, "flux": None}
SAMPLES = {
    "plain": Sample(),
    "single": Sample(precision="f4"),
    **{f"{name}_off": scaled(name, 1.001) for name in ["energy", "damage", "stress2", "reaction", "flux", "thickness"]},
    "damage_near": scaled("damage", 1 + 3e-6),
    "damage_negated": scaled("damage", -1),
    "damage_nan": scaled("damage", np.nan),
    "damage_infinite": scaled("damage", np.inf),
    "noise_doubled": scaled("noise", 2),
    "node_near": Sample(edits={"x": lambda x: x + 3e-7}),
    "node_moved": Sample(edits={"x": lambda x: x + 1e-3}),
    "far_away": Sample(shift=50),
    "time_off": Sample(stored_times=(0.25, 0.5, 0.7575, 1)),
    "times_doubled": Sample(stored_times=(0.5, 1, 1.5, 2)),
    "cut_short": Sample(times=(0.25, 0.5, 0.75)),
    "restarted": Sample(times=(0.75, 1)),
    "restarted_short": Sample(times=(0.5, 0.75)),
    "other_steps": Sample(times=(0.1, 0.4, 0.6, 0.9, 1)),
    "other_steps_off": Sample(times=(0.1, 0.4, 0.6, 0.9, 1), edits={"damage": lambda value: value * 1.01}),
    "backwards": Sample(backwards=True),
    "backwards_off": Sample(backwards=True, edits={"reaction": lambda value: value * 1.001}),
    "renumbered": Sample(backwards=True, first_id=0),
    "other_ids": Sample(first_id=101),
    "longer": Sample(columns=5),
    "longer_off": Sample(columns=5, edits={"stress2": lambda value: value * 1.001}),
    "quad": Sample(element_type="quad"),
    "shell": Sample(element_type="SHELL4"),
    "other_block_ids": Sample(block_ids=(1, 5)),
    "other_block_names": Sample(block_names=("left", "rest")),
    "upper_case": Sample(renamed={"damage": "DAMAGE"}),
    "no_damage": Sample(renamed={"damage": None}),
    "other_attribute": Sample(renamed={"thickness": "area"}),
    "extra_variable": Sample(extra=True),
    "stress_on_one_block": Sample(stress_blocks=1),
    "bare_sets": Sample(renamed=NO_SET_VALUES),
    "other_nodes": Sample(set_nodes=(0, 2), renamed=NO_SET_VALUES),
    "other_sides": Sample(set_side=3, renamed=NO_SET_VALUES),
    "turned": Sample(first_corner=1, renamed=NO_SET_VALUES),
}
