# For scripts/manual.
site_name: boost_graph_spprc
docs_dir: pages
use_directory_urls: false
theme:
  name: readthedocs
  highlightjs: false
markdown_extensions:
  - codehilite:
      guess_lang: false
extra_css: [doc/manual.css, doc/listings.css]
nav:
  - README.md
  - Start:
      - doc/glossary.md
      - doc/migration.md
      - doc/choosing.md
      - doc/recipes.md
      - doc/column_generation.md
      - doc/python.md
      - doc/command.md
      - doc/building.md
      - doc/benchmarks.md
  - Algorithms:
      - doc/fast_r_c_shortest_paths.md
      - doc/dag_spprc.md
      - doc/bidirectional_dag_spprc.md
      - doc/pulse_search.md
      - doc/elementary_spprc.md
  - Their arguments:
      - doc/arguments.md
      - doc/options.md
      - doc/componentwise.md
      - doc/described.md
      - doc/strategies.md
      - doc/branch_and_price.md
      - doc/numbers.md
  - Ready-made problems:
      - doc/problems.md
      - doc/constrained_shortest_path.md
      - doc/pareto_shortest_paths.md
      - doc/biobjective_shortest_paths.md
      - doc/replenishment_shortest_path.md
      - doc/robust_shortest_path.md
      - doc/elementary_shortest_paths.md
      - doc/orienteering_path.md
      - doc/fixable_edges.md
  - The rest:
      - doc/release_notes.md
      - doc/reference.md
      - doc/architecture.md
      - doc/maintaining.md
      - doc/sources.md
