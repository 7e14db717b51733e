"""GraphML, node-link JSON, and the graphs, arrays and frames of other libraries."""
