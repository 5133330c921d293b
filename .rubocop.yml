inherit_gem:
  rubocop-discourse: stree-compat.yml
