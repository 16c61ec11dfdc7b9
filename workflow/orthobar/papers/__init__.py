"""The five source papers, regenerated from the models: one module a paper."""
