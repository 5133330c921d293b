# frozen_string_literal: true

require_relative "page_objects/components/code_lines_block"
require_relative "page_objects/components/code_lines_menu"

RSpec.describe "Code Lines | Reader" do
  fab!(:reader) { Fabricate(:user, refresh_auto_groups: true) }

  fab!(:theme) { upload_theme_component }

  # A change to the theme is rolled back after its example, but stays in the cache.
  before { Theme.expire_site_cache! }

  let(:source) { <<~JS }
      // The first line is indented.
    function greet(name) {

    \treturn "#{"hello " * 60}" + name;
    }
  JS
  let(:raw) { "```js\n#{source}```" }
  let!(:post) { Fabricate(:post, raw:) }

  let(:block) { PageObjects::Components::CodeLinesBlock.in_post(post) }
  let(:menu) { PageObjects::Components::CodeLinesMenu.new }
  let(:composer) { PageObjects::Components::Composer.new }
  let(:cdp) { PageObjects::CDP.new }

  def link_to(lines)
    "#{post.url}#p-#{post.id}-code-1-#{lines}"
  end

  def expect_clipboard(matcher)
    try_until_success { expect(cdp.read_clipboard).to matcher }
  end

  # Returns the block's result twice: with the component, then without it.
  def with_and_without_component
    [true, false].map do |enabled|
      theme.update!(enabled:)
      visit(post.url)

      expect(block).to be_highlighted
      expect(block.pre.matches_css?(".lines-decorator", wait: 0)).to eq(enabled)
      yield
    end
  end

  it "sees a number beside each of the author's lines" do
    visit(post.url)

    expect(block).to have_numbers(1..5)
    expect(block.source).to eq(source)
  end

  context "when the line spans take a block past core's limit for highlighting" do
    let(:raw) { "```\n#{(1..25).map { "const n#{_1} = f(#{_1}, 'a');\n" }.join}```" }

    it "sees each character in the colour that Discourse gives it" do
      with, without = with_and_without_component { block.colours }

      expect(without.map(&:last).uniq.size).to be > 1
      expect(with).to eq(without)
    end
  end

  context "when most of a long block is out of sight" do
    let(:source) { (1..300).map { "step(#{_1});\n\n" }.join + "done();\n" }

    it "copies all of it with core's button" do
      visit(post.url)
      cdp.allow_clipboard

      expect(block.code).to have_css(".lines-line", count: 601, visible: :all)
      block.click_copy

      expect_clipboard(eq(source.strip))
    end
  end

  it "quotes a selection as Discourse would" do
    sign_in(reader)

    with, without =
      with_and_without_component do
        cdp.allow_clipboard
        cdp.write_clipboard("")
        block.select_all
        find(".quote-button .copy-quote").click

        expect_clipboard(include("function greet"))
        cdp.read_clipboard
      end

    expect(with).to eq(without)
  end

  it "sees the same lines and numbers in fullscreen" do
    visit(post.url)
    block.click_fullscreen

    fullscreen = PageObjects::Components::CodeLinesBlock.new(".fullscreen-code-modal pre")
    expect(fullscreen).to have_numbers(1..5)
    expect(fullscreen).to be_highlighted
    expect(fullscreen.source).to eq(source)
  end

  describe "picking lines" do
    let(:be_the_link) do
      start_with(post.topic.url).and match(/#p-#{post.id}-code-1-L1-L2(-h\h{8})?\z/)
    end

    it "copies them and their link, then clears the pick" do
      visit(post.url)
      cdp.allow_clipboard
      block.pick(1, 2)

      expect(block).to have_lines(:picked, source.lines(chomp: true).first(2))
      expect(menu).to have_status("Lines 1–2")
      expect(menu.actions).to eq(["Copy link", "Copy lines"])
      expect(page.current_url).to be_the_link

      menu.click_action("Copy lines")
      expect_clipboard(eq(source.lines.first(2).join.chomp))

      menu.click_action("Copy link")
      expect_clipboard(be_the_link)

      send_keys(:escape)
      expect(menu).to be_closed
      expect(block).to have_lines(:picked, [])
    end

    it "copies them with the keyboard, and keeps the address's query" do
      visit("#{post.url}?u=#{reader.username}")
      cdp.allow_clipboard
      block.pick(1, 2)
      expect(menu).to have_status("Lines 1–2")

      send_keys([SystemHelpers::PLATFORM_KEY_MODIFIER, "c"])

      expect_clipboard(eq(source.lines.first(2).join.chomp))
      expect(page.current_url).to include("?u=#{reader.username}#p-#{post.id}-code-1-L1-L2")
    end

    context "when the block is tall" do
      let(:source) { (1..90).map { "step(#{_1});\n" }.join }

      it "finds the menu in sight above the composer, in a small window" do
        sign_in(reader)

        resize_window(width: 1366, height: 650) do
          visit(post.url)
          find("#topic-footer-buttons .create").click
          expect(composer).to be_opened

          block.code.execute_script("scrollBy(0, this.getBoundingClientRect().top - 80)")
          block.pick(2, 4)

          expect(menu).to have_status("Lines 2–4")
          expect(menu).to be_in_sight
        end
      end

      it "takes the pick into fullscreen, and picks there" do
        visit(post.url)
        block.click_number(55)
        expect(menu).to have_status("Line 55")
        block.click_fullscreen

        fullscreen = PageObjects::Components::CodeLinesBlock.new(".fullscreen-code-modal pre")
        expect(fullscreen).to have_lines(:picked, %w[step(55);])
        expect(fullscreen).to have_pick_in_sight

        fullscreen.click_number(54)
        expect(menu).to have_status("Line 54")
        expect(menu).to be_in_sight

        find(".modal-close").click
        expect(block).to have_lines(:picked, %w[step(54);])
      end
    end

    context "when they are in a spoiler",
            skip: !SiteSetting.respond_to?(:spoiler_enabled) && "needs LOAD_PLUGINS=1" do
      let(:raw) { "[spoiler]\n```js\n#{source}```\n[/spoiler]" }

      it "picks them without blurring it again" do
        visit(post.url)
        find(".spoiler-blurred").click
        PageObjects::Components::CodeLinesBlock.new(".spoiled pre").pick(1, 2)

        expect(menu).to have_status("Lines 1–2")
        expect(page).to have_no_css(".spoiler-blurred")
      end
    end

    context "when they hold a fence and the end of a quote" do
      let(:raw) { "````text start=10\nbefore\n```\n[/quote]\n  after\n````" }

      it "adds them to the draft, and the reply shows them with their numbers" do
        sign_in(reader)
        visit(post.url)
        find("#topic-footer-buttons .create").click
        composer.fill_content("These lines look wrong to me:")

        block.pick(2, 4)
        menu.click_action("Quote")
        expect(composer.preview).to have_css("aside.quote")
        composer.submit

        quoted = PageObjects::Components::CodeLinesBlock.new("#post_2 aside.quote pre")
        expect(page).to have_css("#post_2", text: "These lines look wrong to me:")
        expect(quoted).to have_numbers(11..13)
        expect(quoted.source).to eq("```\n[/quote]\n  after\n")
      end
    end
  end

  describe "following a link to lines" do
    let(:source) { (1..200).map { "step(#{_1});\n" }.join }
    let(:link) { "Look at [these lines](#{link_to("L150-L151")}), please." }

    def expect_linked_lines
      expect(block).to have_lines(:picked, %w[step(150); step(151);])
      expect(block).to have_pick_in_sight
    end

    it "arrives by a fresh load" do
      visit(link_to("L150-L151"))

      expect_linked_lines
    end

    it "arrives from another topic" do
      visit(Fabricate(:post, raw: link).url)
      click_link("these lines")

      expect_linked_lines
    end

    it "arrives from far down the same topic" do
      Fabricate.times(30, :post, topic: post.topic, user: post.user)
      last_post = Fabricate(:post, topic: post.topic, raw: link)
      Topic.reset_highest(post.topic_id)

      visit(last_post.url)
      click_link("these lines")

      expect_linked_lines
    end
  end

  describe "choosing how code looks" do
    it "wraps long lines with the button, and finds them wrapped next time" do
      visit(post.url)
      expect(block).to be_scrolling

      block.click_wrap
      expect(block).to be_wrapped

      page.refresh
      expect(block).to be_wrapped
      expect(block).to have_numbers(1..5)
    end

    it "hides the numbers and wraps long lines in the preferences" do
      sign_in(reader)
      visit("/u/#{reader.username}/preferences/interface")
      select("Hide", from: "Line numbers")
      select("Wrap", from: "Long lines")

      visit(post.url)

      expect(block).to be_wrapped
      expect(block).to have_no_numbers
    end
  end

  it "sees numbers in a chat message", skip: !defined?(Chat) && "needs LOAD_PLUGINS=1" do
    channel = Fabricate(:category_channel)
    chat_system_bootstrap(reader, [channel])
    Fabricate(:chat_message, chat_channel: channel, message: raw)

    sign_in(reader)
    visit(channel.url)

    message = PageObjects::Components::CodeLinesBlock.new(".chat-message-text pre")
    expect(message).to have_numbers(1..5)
    expect(message.source).to eq(source)
  end
end
