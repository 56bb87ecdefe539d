"""The tableau, its one pivot, the rules that choose it, and the proofs of verdicts."""
