{# Material prints these values as they stand, so each goes through the `yaml` filter, which escapes it. #}
site_name: {{ name | yaml }}
use_directory_urls: false
nav:
{% for id, label in nav %}
  - {{ label | yaml }}: {{ (id | safe ~ ".md") | yaml }}
{% endfor %}
exclude_docs: |
  *.map
  /sitemap.xml
  /assets/javascripts/lunr/
  /assets/images/favicon.png
{% if not register %}
  /assets/register.js
{% endif %}
theme:
  name: material
  custom_dir: theme
  language: {{ lang }}
  font: false
  favicon: assets/icon.svg
{% if logo %}
  logo: {{ logo | yaml }}
{% endif %}
  features: [toc.integrate, toc.follow]
  palette:
{% for media, scheme, icon, next in [
  ("(prefers-color-scheme)", "default", "brightness-auto", words.to_light),
  ("(prefers-color-scheme: light)", "default", "white-balance-sunny", words.to_dark),
  ("(prefers-color-scheme: dark)", "slate", "weather-night", words.to_system),
] %}
    - media: {{ media | yaml }}
      scheme: {{ scheme }}
      primary: custom
      accent: custom
      toggle: {icon: material/{{ icon }}, name: {{ next | yaml }}}
{% endfor %}
markdown_extensions:
  - attr_list
  - toc: {permalink: "#", permalink_title: {{ words.anchor | yaml }}, toc_depth: 3}
plugins:
  # Chinese is cut into words when the site is built, so neither language needs a pack in the browser.
  - search:
      lang: [en]
      pipeline: [stopWordFilter]
      separator: '(?:[\s\u200b\u3000\-,:!?=/()\[\]"、。，．？！；：（）《》“”‘’·—]|&[lg]t;|\.(?!\d))+'
extra_css: [assets/site.css, assets/blocks.css, assets/print.css, assets/custom.css]
extra_javascript: [assets/site.js]
extra:
  polyfills: [assets/worker.js, assets/search.js{% if register %}, assets/register.js{% endif %}]
  # One choice of light or dark for the whole site.
  scope: {{ root | yaml }}
  # Style sheets, scripts and the logo are the register's, in place of a copy in each version and language.
  shared_assets: {{ ("" if root == "./" else root) | yaml }}
  homepage: {{ (root ~ lang ~ "/index.html") | yaml }}
  site_title: {{ title | yaml }}
  edition: {{ (version or "") | yaml }}
  standing: {{ standing | yaml }}
  until: {{ (until or "") | yaml }}
  confidential: {{ "true" if confidential else "false" }}
  notices: [{{ notices | map("yaml") | join(", ") }}]
  banners:
{% for banner in banners %}
    - {kind: {{ banner.kind | yaml }}, text: {{ banner.text | yaml }}, after: {{ (banner.after or "") | yaml }}}
{% else %}
    []
{% endfor %}
  history: {{ history | yaml }}
  versions:
{% for other in versions %}
    - name: {{ other.name | yaml }}
      standing: {{ other.standing | yaml }}
      until: {{ (other.until or "") | yaml }}
      here: {{ "true" if other.here else "false" }}
      latest: {{ "true" if other.latest else "false" }}
      folder: {{ other.folder | yaml }}
      pages: [{{ other.pages | map("yaml") | join(", ") }}]
{% else %}
    []
{% endfor %}
  languages:
{% for other in languages if other != lang %}
    - {lang: {{ other }}, name: {{ language_names[other] | yaml }}, folder: {{ (beside ~ other ~ "/") | yaml }}}
{% else %}
    []
{% endfor %}
  sheet:
    foot: {{ foot | css | yaml }}
    expired: {{ (" · " ~ words.expired[lang]) | css | yaml }}
    head: {{ (words.confidential_note if confidential else "") | css | yaml }}
  words:
{% for key in [
  "register", "version", "confidential", "logo", "menu", "print", "made_with",
  "history", "latest", "superseded", "withdrawn", "expired", "see_latest",
  "draft_mark", "withdrawn_mark", "until",
] %}
    {{ key | safe }}: {{ words[key] | yaml }}
{% endfor %}
