"""Exodus files, written without the Exodus library."""
import netCDF4
import numpy as np


def write(path, flavour, points, blocks, sides, real="f8", whole="i4"):
    """A block is (id, name, type, cells); `sides` are the cells and sides of the side set 0, named right."""
    with netCDF4.Dataset(path, "w", format=flavour) as file:
        def add(name, kind, values, *dimensions):
            for dimension, size in zip(dimensions, np.shape(values)):
                if dimension not in file.dimensions:
                    file.createDimension(dimension, size)
            file.createVariable(name, kind, dimensions)[...] = values

        def add_names(name, names, dimension):
            add(name, "S1", np.array(names, "S81").view("S1").reshape(-1, 81), dimension, "len_name")

        file.createDimension("num_dim", points.shape[1])
        for axis, values in zip("xyz", points.T):
            add(f"coord{axis}", real, values, "num_nodes")
        add("node_num_map", whole, 100 - np.arange(len(points)), "num_nodes")
        add("elem_num_map", whole, 50 - np.arange(sum(len(block[3]) for block in blocks)), "num_elem")
        add("eb_prop1", whole, [block[0] for block in blocks], "num_el_blk")
        add_names("eb_names", [block[1] for block in blocks], "num_el_blk")
        for k, (_, _, kind, cells) in enumerate(blocks, 1):
            add(f"connect{k}", whole, cells, f"num_el_in_blk{k}", f"num_nod_per_el{k}")
            file[f"connect{k}"].elem_type = kind
        add("ss_prop1", whole, [0], "num_side_sets")
        add_names("ss_names", ["right"], "num_side_sets")
        add("elem_ss1", whole, sides[0], "num_side_ss1")
        add("side_ss1", whole, sides[1], "num_side_ss1")
    return path
