"""Builder and Accessor: computations over one graph, with handles that stay inside them."""
