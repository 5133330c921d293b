show_line_numbers:
  type: bool
  default: true

long_lines:
  type: enum
  default: scroll
  choices:
    - scroll
    - wrap

scroll_shadows:
  type: bool
  default: true

min_lines:
  type: integer
  default: 2
  min: 1

number_partial_quotes:
  type: bool
  default: false

show_in_preview:
  type: bool
  default: true

show_language:
  type: bool
  default: false

line_links:
  type: bool
  default: true

link_line_mentions:
  type: bool
  default: true

show_changes:
  type: bool
  default: true

wrap_button:
  type: bool
  default: true

expand_button:
  type: bool
  default: true

excluded_languages:
  type: list
  default: mermaid|svgbob|plotly|apidoc|model3D

max_lines:
  type: integer
  default: 20000
  min: 1
  max: 150000
