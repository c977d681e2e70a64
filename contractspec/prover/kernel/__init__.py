"""The trusted part of the prover: properties, proof rules and their encoding. It never imports the search."""
