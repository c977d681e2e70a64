"""The primitives, and the one lowering of a spec to them. What a step means is written here and nowhere else."""
