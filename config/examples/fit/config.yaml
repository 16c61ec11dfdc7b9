# A release with your own fitted model in it. Make my_fit.yaml first: see docs/fitting.md.
version: "1.0.0"
fluids: [ethane]
models: [reference, my_fit.yaml]
measurements:
  - {file: points.csv, fluid: ethane}
