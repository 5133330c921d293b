# frozen_string_literal: true

require_relative "page_objects/components/code_lines_block"
require_relative "page_objects/components/code_lines_menu"

RSpec.describe "Code Lines | References" do
  fab!(:theme) { upload_theme_component }
  fab!(:author) { Fabricate(:user, refresh_auto_groups: true) }
  fab!(:reader) { Fabricate(:user, refresh_auto_groups: true) }
  fab!(:group)
  fab!(:private_category) { Fabricate(:private_category, group:) }

  let(:code) { "/*\n * Waits.\n */\nconst delay = 200;\nwait(delay);\nretry(task);\n" }
  let(:raw) { "The helper that fails:\n\n```js start=11\n#{code}```" }
  let(:source) { create_post(user: author, raw:) }

  let(:block) { PageObjects::Components::CodeLinesBlock.in_post(source) }
  let(:menu) { PageObjects::Components::CodeLinesMenu.new }
  let(:composer) { PageObjects::Components::Composer.new }
  let(:cdp) { PageObjects::CDP.new }

  before do
    # A background job makes the oneboxes.
    Jobs.run_immediately!
    sign_in(reader)
  end

  def block_at(selector)
    PageObjects::Components::CodeLinesBlock.new(selector)
  end

  def within_post(post, selector)
    "article[data-post-id='#{post.id}'] #{selector}"
  end

  def link_to(lines)
    "#{source.full_url}#p-#{source.id}-code-1-#{lines}"
  end

  def quote_of(text)
    "[quote=\"#{author.username}, post:1, topic:#{source.topic_id}\"]\n```\n#{text}\n```\n[/quote]"
  end

  def reply(raw)
    create_post(user: reader, topic: source.topic, raw:)
  end

  def edit_source(new_raw)
    PostRevisor.new(source).revise!(author, raw: new_raw)
  end

  def copied_link
    menu.click_action("Copy link")
    expect(menu).to have_status("Link copied")
    cdp.read_clipboard
  end

  it "numbers an ordinary quote from its source, and links to that" do
    cdp.allow_clipboard
    post = create_post(user: reader, raw: "#{quote_of("= 200;\nwait(del")}\n\nWhy so long?")
    quoted = block_at(within_post(post, "aside.quote pre"))
    visit(post.url)

    expect(quoted).to have_numbers(14..15)
    expect(quoted.source).to eq("= 200;\nwait(del\n")

    quoted.click_number(2)
    expect(copied_link).to match(/#p-#{source.id}-code-1-L15-h\h{8}\z/)
  end

  it "shows a pasted link's lines in their own colours, and again after expanding" do
    post = reply("Look here:\n\n#{link_to("L12-L14")}")
    excerpt = block_at(within_post(post, ".lines-excerpt pre"))
    visit(post.url)

    expect(excerpt).to have_numbers(12..14)
    expect(excerpt.source).to eq(code.lines[1..3].join)
    expect(block).to be_highlighted
    expect(excerpt.colours).to eq(block.colours.drop(3).take(excerpt.source.size))

    find(within_post(post, ".quote-toggle")).click
    expect(block_at(within_post(post, ".expanded-quote pre"))).to have_numbers(11..16)

    find(within_post(post, ".quote-toggle")).click
    expect(excerpt).to have_numbers(12..14)
  end

  it "labels and previews a link inside a sentence" do
    post = create_post(user: reader, raw: "I wonder about #{link_to("L14-L15")} as well.")
    visit(post.url)

    find("a.inline-onebox[data-lines-label='Lines 14–15']").hover
    expect(block_at(".fk-d-tooltip__content pre")).to have_numbers(14..15)
  end

  it "shows a pasted link's lines in the composer's preview" do
    reader.user_option.update!(composition_mode: UserOption.composition_mode_types[:markdown])
    visit(source.url)
    find("#topic-footer-buttons .create").click
    composer.fill_content(link_to("L14-L15"))

    expect(block_at(".d-editor-preview .lines-excerpt pre")).to have_numbers(14..15)
  end

  it "follows a link's lines through an edit, or says that they changed" do
    cdp.allow_clipboard
    visit(source.url)
    block.click_number(5)
    link = copied_link

    visit("/latest")
    edit_source(raw.sub("/*", "one();\ntwo();\n/*"))
    visit(link)
    expect(block).to have_lines(:picked, ["wait(delay);"])
    expect(menu).to have_status("Line 17")

    visit("/latest")
    edit_source(raw.sub("wait(delay)", "sleep(delay)"))
    visit(link)
    expect(block).to have_lines(:picked, ["sleep(delay);"])
    expect(page).to have_css(".lines-menu", text: "The code has changed since.")
  end

  it "leads from a mention to its line" do
    visit(reply("Surely line 15 waits, but line 99 does not exist.").url)

    expect(page).to have_css("lines-mention", count: 1)
    find("lines-mention", text: "line 15").hover
    expect(block_at(".fk-d-tooltip__content pre")).to have_numbers([15])

    find("lines-mention").click
    expect(block).to have_lines(:picked, ["wait(delay);"])
  end

  it "quick-edits words around a mention" do
    visit(reply("Surely line 15 waits for too long.").url)
    find("lines-mention").execute_script("getSelection().selectAllChildren(this.parentNode)")
    find(".quote-edit-label").click

    expect(page).to have_field("fast-edit-input", with: "Surely line 15 waits for too long.")
  end

  context "when the source is in a private category" do
    let(:source) { create_post(user: author, category: private_category.id, raw:) }
    let(:post) { create_post(user: author, raw: <<~MD) }
      #{quote_of("wait(delay);\nretry")}

      See [this line](#{link_to("L14")}) of ours.
    MD
    let(:quoted) { block_at(within_post(post, "aside.quote pre")) }

    before { group.add(author) }

    it "shows it to a member" do
      group.add(reader)
      visit(post.url)

      expect(quoted).to have_numbers(15..16)
      find_link("this line").hover
      expect(page).to have_css(".lines-excerpt", text: "const delay = 200;")
    end

    it "shows nothing of it to anyone else" do
      visit(post.url)

      statuses = <<~JS
        performance.getEntriesByType("resource")
          .filter(({ name }) => name.includes("/posts/by_number/"))
          .map(({ responseStatus }) => responseStatus)
      JS
      try_until_success { expect(page.evaluate_script(statuses)).to eq([403]) }
      find_link("this line").hover

      expect(quoted).to have_no_numbers
      expect(page).to have_no_css(".lines-excerpt, .dialog-body")
    end
  end
end
