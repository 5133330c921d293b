en:
  theme_metadata:
    description: "Numbers the lines of code blocks, and lets readers link to, copy and quote them."
    settings:
      show_line_numbers: "Number the lines of code blocks. Authors can override this for one block, and readers for their own device."
      long_lines: "What a line does when it is wider than its block: scroll sideways, or wrap onto further rows."
      scroll_shadows: "Draw a shadow on each side of a block where code is scrolled out of sight."
      min_lines: "Blocks with fewer lines than this get no numbers."
      number_partial_quotes: "Number code in a partial quote even if its lines cannot be found in the quoted post. It then counts from 1, which may not match that post. Full and expanded quotes are always numbered."
      show_in_preview: "Number code while it is being written, in the composer preview and the rich editor. Posts are not affected."
      show_language: "Show the language in a caption above blocks that have no title."
      line_links: "Let readers pick lines by their numbers, then link to, copy or quote them."
      link_line_mentions: "Link errors, and words such as “line 14”, to the lines of code that they mean. Needs line_links."
      show_changes: "When code is posted again with changes, mark the changed lines and offer a comparison with the earlier version."
      wrap_button: "Show a button that switches between scrolling and wrapping on blocks with long lines."
      expand_button: "Show a button that opens a tall block to its full height."
      excluded_languages: "Blocks in these languages are left untouched. List the languages that other components turn into diagrams."
      max_lines: "The most lines of code to number in one post. A block that would pass this limit stays as Discourse draws it, with a short note."
  limit:
    lines: "Not numbered: this post passes the limit on lines of code (%{limit})."
    blocks: "Not numbered from here on: this post passes the limit on code blocks (%{limit})."
    markup: "Not numbered: too much formatting runs across the lines of this block."
  wrap_button: "Wrap long lines"
  expand:
    open:
      one: "Show %{count} whole line"
      other: "Show all %{count} lines"
    close: "Show less"
  conflict: "Another component or a pasted script numbered this block first, so Code Lines leaves it alone. Turn off one of the two. Only admins see this."
  pick:
    start: "Pick lines of code"
    menu: "Picked lines"
    keys: "Up and Down move, Shift extends, Page Up and Page Down change block, Escape clears."
    line: "Line %{from}"
    lines: "Lines %{from}–%{to}"
    copy_link: "Copy link"
    copy_lines: "Copy lines"
    quote: "Quote"
    clear: "Clear"
    link_copied: "Link copied"
    lines_copied: "Lines copied"
    copy_failed: "Could not copy"
    quote_failed: "Could not quote"
    changed: "The code has changed since."
    extend: "Tap another number for a range."
  references:
    gone: "Those lines are no longer in the post."
    code_by: "%{lines} of %{username}’s code"
    code_in_post: "%{lines} of %{username}’s code in post %{post}"
    code_in_topic: "%{lines} of %{username}’s code in post %{post} of another topic"
    go_to_lines: "Go to the code"
    other_number: "The text calls it line %{number}."
    edited: "The code’s post was edited after this was written."
    more:
      one: "%{count} more line"
      other: "%{count} more lines"
    # How people name lines in their posts. Separate alternatives with |.
    mentions:
      line: "line %{from}"
      lines: "lines %{from}-%{to}|lines %{from} to %{to}"
  changes:
    compare:
      post: "Compare with post %{post} by %{username}"
      block: "Compare with code block %{block} of this post"
    original:
      post: "Changes since post %{post} by %{username}"
      block: "Changes since code block %{block} of this post"
    removed: "Removed: %{text}"
    # These stand on the block, where a small phone has room for about 33 letters.
    lines_changed:
      post:
        one: "%{count} line changed since post %{post}"
        other: "%{count} lines changed since post %{post}"
      block:
        one: "%{count} line changed since block %{block}"
        other: "%{count} lines changed since block %{block}"
    lines_removed:
      post:
        one: "%{count} line removed since post %{post}"
        other: "%{count} lines removed since post %{post}"
      block:
        one: "%{count} line removed since block %{block}"
        other: "%{count} lines removed since block %{block}"
    outdated:
      summary: "Differs from post %{post}, edited later"
      original: "Post %{post} was edited after this was written, so who made these changes is not known."
      removed: "Only in post %{post}: %{text}"
  preferences:
    title: "Code blocks"
    instructions: "These choices apply at once, on this device only."
    default: "Forum default"
    numbers:
      label: "Line numbers"
      show: "Show"
      hide: "Hide"
    overflow:
      label: "Long lines"
      scroll: "Scroll"
      wrap: "Wrap"
  composer:
    convert: "Convert"
    convertible: "Discourse cannot read all of this block's header. It can read:"
    unreadable: "Discourse cannot read this block's header. Give a language (letters, digits, + or -), then each option once:"
    ignored: "“%{option}” has no effect on this forum."
    out_of_range: "“%{option}” is outside this block. Its lines are:"
    bad_value:
      start: "“%{option}” is ignored. Give a whole number of up to nine digits:"
      lines: "“%{option}” is ignored. Give on or off:"
      overflow: "“%{option}” is ignored. Give wrap or scroll:"
      title: "“%{option}” is ignored. Give a title, with %20 for a space:"
      ranges: "“%{option}” is ignored. Give line numbers or rising ranges, with semicolons between them:"
    menu:
      mark: "Mark"
      ins: "Added"
      del: "Removed"
      clear: "Clear marks"
      title: "Title…"
    form:
      open: "Code block options"
      title: "Title"
      start: "First line number"
      apply: "Apply"
      pick: "Mark lines…"
      bad_title: "This title is too long, or has a character that cannot be shown."
      bad_start: "Give a whole number of up to nine digits."
    no_block: "Put the cursor in a code block first. In Markdown, that is a block between two lines of ```."
    not_editable: "This block’s options cannot be changed here. Edit its header in the Markdown editor."
    rich_convertible: "Discourse cannot read all of this block's header. To convert it, open “Code block options” from the toolbar and press Apply."
    rich_unreadable: "Discourse cannot read this block's header. Switch to the Markdown editor to correct it."
    rich_limit: "Not numbered here: the editor numbers up to %{limit} lines of code."
