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
      - doc/python.md
      - doc/command.md
      - doc/building.md
  - Worked examples:
      - doc/rostering.md
      - doc/crew_pairing.md
      - doc/vehicle_routing.md
      - doc/street_trip.md
  - Basic reference:
      - doc/reference.md
      - doc/arguments.md
      - doc/fast_r_c_shortest_paths.md
      - doc/dag_spprc.md
      - doc/componentwise.md
      - doc/described.md
      - doc/options.md
      - doc/problems.md
  - Advanced reference:
      - doc/column_generation.md
      - doc/elementary_spprc.md
      - doc/pulse_search.md
  - The project:
      - doc/benchmarks.md
      - doc/release_notes.md
      - doc/architecture.md
      - doc/sources.md
