# frozen_string_literal: true

require_relative "page_objects/components/code_lines_block"
require_relative "page_objects/components/code_lines_comparison"
require_relative "page_objects/components/code_lines_menu"

RSpec.describe "Code Lines | References" do
  fab!(:theme) { upload_theme_component }
  fab!(:author) { Fabricate(:user, refresh_auto_groups: true) }
  fab!(:reader) { Fabricate(:user, refresh_auto_groups: true) }

  let(:code) { "/*\n * Waits.\n */\nconst delay = 200;\nwait(delay);\nretry(task, delay);\n" }
  let(:raw) { "The helper that fails:\n\n```js start=11\n#{code}```" }
  let(:source) { create_post(user: author, raw:) }

  let(:block) { PageObjects::Components::CodeLinesBlock.in_post(source) }
  let(:tooltip) { block_at(".fk-d-tooltip__content pre") }
  let(:menu) { PageObjects::Components::CodeLinesMenu.new }
  let(:composer) { PageObjects::Components::Composer.new }
  let(:cdp) { PageObjects::CDP.new }

  before do
    # A background job makes the oneboxes.
    Jobs.run_immediately!
    reader.user_option.update!(composition_mode: UserOption.composition_mode_types[:markdown])
    sign_in(reader)
  end

  def block_at(selector)
    PageObjects::Components::CodeLinesBlock.new(selector)
  end

  def within_post(post, selector)
    "article[data-post-id='#{post.id}'] #{selector}"
  end

  def link_to(lines, post = source)
    "#{post.full_url}#p-#{post.id}-code-1-#{lines}"
  end

  def quote_of(text, post = source)
    "[quote=\"#{author.username}, post:1, topic:#{post.topic_id}\"]\n```\n#{text}\n```\n[/quote]"
  end

  def reply(raw)
    create_post(user: reader, topic: source.topic, reply_to_post_number: 1, raw:)
  end

  def edit_source(new_raw)
    PostRevisor.new(source).revise!(author, raw: new_raw)
  end

  def request_statuses
    page.evaluate_script(<<~JS)
      performance.getEntriesByType("resource")
        .filter(({ name }) => name.includes("/posts/by_number/"))
        .map(({ responseStatus }) => responseStatus)
    JS
  end

  it "shows lines of other topics, but only those that the reader may see" do
    shared, secret =
      [[author, reader], [author]].map do |users|
        category = Fabricate(:private_category, group: Fabricate(:group, users:))
        create_post(user: author, category: category.id, raw: "#{raw}\n\nFor #{users.size}.")
      end
    post = create_post(user: author, raw: <<~MD)
      #{quote_of("= 200;\nwait(del")}

      #{quote_of("wait(delay);\nretry", shared)}

      #{quote_of("wait(delay);\nretry", secret)}

      I wonder about #{link_to("L14-L15")}, [a shared line](#{link_to("L14", shared)})
      and [a secret one](#{link_to("L14", secret)}).
    MD
    public_quote, shared_quote, secret_quote =
      [source, shared, secret].map { block_at("aside.quote[data-topic='#{_1.topic_id}'] pre") }

    visit(post.url)
    try_until_success { expect(request_statuses).to contain_exactly(200, 200, 403) }

    expect(public_quote).to have_numbers(14..15)
    expect(public_quote.source).to eq("= 200;\nwait(del\n")
    expect(shared_quote).to have_numbers(15..16)
    expect(secret_quote).to have_no_numbers

    find_link("a secret one").hover
    expect(page).to have_no_css(".lines-excerpt, .dialog-body")

    find_link("a shared line").hover
    expect(tooltip).to have_numbers([14])

    find("a.inline-onebox[data-lines-label='Lines 14–15']").hover
    expect(tooltip).to have_numbers(14..15)

    cdp.allow_clipboard
    public_quote.click_number(2)
    menu.click_action("Copy link")
    expect(menu).to have_status("Link copied")
    expect(cdp.read_clipboard).to match(/#p-#{source.id}-code-1-L15-h\h{8}\z/)
  end

  it "shows a pasted link's lines, and follows an edit that arrives live" do
    post = reply("Look here:\n\n#{link_to("L12-L14")}")
    excerpt = block_at(within_post(post, ".lines-excerpt pre"))
    visit(source.url)

    expect(excerpt).to have_numbers(12..14)
    expect(excerpt.source).to eq(code.lines[1..3].join)
    expect(block).to be_highlighted
    expect(excerpt.colours).to eq(block.colours.drop(3).take(excerpt.source.size))

    find(within_post(post, ".quote-toggle")).click
    expect(block_at(within_post(post, ".expanded-quote pre"))).to have_numbers(11..16)

    find(within_post(post, ".quote-toggle")).click
    expect(excerpt).to have_numbers(12..14)

    block.click_number(5)
    expect(menu).to have_status("Line 15")

    edit_source(raw.sub("200", "300").sub("wait(", "log();\nwait("))
    expect(excerpt.code).to have_text("const delay = 300;")
    expect(block).to have_lines(:picked, ["wait(delay);"])
    expect(menu).to have_status("Line 16")

    send_keys(:escape)
    find("#topic-footer-buttons .create").click
    composer.fill_content(link_to("L14-L15"))
    expect(block_at(".d-editor-preview .lines-excerpt pre")).to have_numbers(14..15)
  end

  context "with Python" do
    let(:code) { <<~PYTHON }
      def total(rows):
          result = 0
          for row in rows:
              result += row["amount"]
          print(result)
          return result
    PYTHON
    let(:raw) { "This fails:\n\n```python\n#{code}```" }
    let(:faulty_line) { '        result += row["amount"]' }

    it "leads from errors and words to their lines" do
      traceback = <<~TEXT
        Traceback (most recent call last):
          File "shop.py", line 212, in total
            result += row["amount"]
          File "<stdin>", line 1, in <module>
        KeyError: 'amount'
      TEXT
      words = reply("Surely line 5 is never reached, and line 99 does not exist.")
      errors = [reply("```\n#{traceback}```"), reply(traceback)]
      freeze_time(1.hour.from_now) { edit_source(raw.sub("= 0", "= 1")) }
      visit(source.url)

      errors.each do |post|
        find(within_post(post, "lines-mention"), text: "line 212").hover
        expect(tooltip).to have_numbers([4])
        expect(page).to have_css(within_post(post, "lines-mention"), count: 1)
      end

      mention = find(within_post(words, "lines-mention"))
      mention.hover
      expect(tooltip).to have_numbers([5])
      expect(page).to have_css(".lines-excerpt[data-after*='edited']")

      # Core's quick edit looks for the words in the post's HTML, where a mention parts them.
      mention.execute_script("getSelection().selectAllChildren(this.parentNode)")
      find(".quote-edit-label").click
      expect(composer).to have_value(words.raw)

      composer.fill_content("Surely line 6 is never reached.")
      find(".d-editor-preview lines-mention", text: "line 6").hover
      expect(tooltip).to have_numbers([6])

      mention.click
      expect(block).to have_lines(:picked, ["    print(result)"])
    end

    it "shows what changed in a copy, which is still copied and quoted as it was written" do
      fixed = code.sub('row["amount"]', 'float(row["amount"])').sub("    print(result)\n", "")
      answer = reply("Try this:\n\n```python\n#{fixed}```")
      copy = PageObjects::Components::CodeLinesBlock.in_post(answer)
      comparison = PageObjects::Components::CodeLinesComparison.new(answer)
      cdp.allow_clipboard
      visit(answer.url)

      expect(copy).to have_lines(:changed, ['        result += float(row["amount"])'])
      expect(comparison).to have_button_named("2 lines changed since post 1")

      comparison.toggle
      expect(comparison).to have_removed_lines(['result += row["amount"]', "print(result)"])
      expect(copy).to have_numbers(1..5)

      copy.click_copy
      expect(copy.pre).to have_css(".copy-cmd.action-complete")
      expect(cdp.read_clipboard).to eq(fixed.strip)

      comparison.follow_link
      expect(block).to have_lines(:picked, [faulty_line])
      send_keys(:escape)

      # Core would quote its own "copied!" too.
      expect(copy.pre).to have_no_css(".copy-cmd.action-complete")
      comparison.select_post
      find(".quote-button .insert-quote").click
      expect(page).to have_field(
        class: "d-editor-input",
        with: %r{\]\nTry this:\n+```\n#{Regexp.escape(fixed)}\n*```\n+\[/quote\]},
      )

      comparison.toggle
      expect(comparison).to be_closed
    end
  end
end
