# frozen_string_literal: true

require_relative "page_objects/components/code_lines_block"
require_relative "page_objects/components/code_lines_menu"

RSpec.describe "Code Lines | Reader" do
  fab!(:theme) { upload_theme_component }
  fab!(:reader) { Fabricate(:user, refresh_auto_groups: true) }

  let(:source) { <<~JS }
      // The first line is indented.
    function greet(name) {

    \treturn "#{"hello " * 60}" + name;
    }
  JS
  let(:tall_source) { (1..166).map { "step(#{_1});\n" }.join }
  let(:raw) { fence(source) }
  let!(:post) { Fabricate(:post, raw:) }

  let(:block) { block_at(1) }
  let(:fullscreen) { PageObjects::Components::CodeLinesBlock.new(".fullscreen-code-modal pre") }
  let(:menu) { PageObjects::Components::CodeLinesMenu.new }
  let(:composer) { PageObjects::Components::Composer.new }
  let(:cdp) { PageObjects::CDP.new }

  def fence(code, header = "js")
    "```#{header}\n#{code}```\n"
  end

  def block_at(position)
    PageObjects::Components::CodeLinesBlock.in_post(post, position)
  end

  def expect_clipboard(matcher)
    try_until_success { expect(cdp.read_clipboard).to matcher }
  end

  context "with a block that its line spans would take past core's limit for highlighting" do
    let(:raw) { fence(source) + fence((1..25).map { "const n#{_1} = f(#{_1}, 'a');\n" }.join, "") }

    def colours_and_quote
      expect(block_at(2)).to be_highlighted
      cdp.allow_clipboard
      cdp.write_clipboard("")
      block.select_all
      find(".quote-button .copy-quote").click
      expect_clipboard(include("function greet"))

      [block_at(2).colours, cdp.read_clipboard]
    end

    it "has the text, colours and quotes that Discourse gives, with numbers" do
      sign_in(reader)
      visit("#{post.url}?safe_mode=no_themes")
      colours, quote = colours_and_quote

      expect(page).to have_no_css(".lines-decorator")
      expect(colours.map(&:last).uniq.size).to be > 1

      visit(post.url)
      expect(block).to have_numbers(1..5)
      expect(block.source).to eq(source)
      expect(block_at(2)).to have_numbers(1..25)
      expect(colours_and_quote).to eq([colours, quote])

      block.click_fullscreen
      expect(fullscreen).to have_numbers(1..5)
      expect(fullscreen).to be_highlighted
      expect(fullscreen.source).to eq(source)
    end
  end

  context "with a short block and a tall one" do
    let(:raw) { fence(source) + fence(tall_source) }
    let(:tall) { block_at(2) }

    def open_and_close_from_the_middle
      expect(tall).to be_cut
      tall.code.execute_script("this.scrollIntoView({ block: 'center' })")
      click_button("Show all 166 lines", enable_aria_label: true)
      expect(tall).to be_whole

      tall.code.execute_script("scrollBy(0, this.getBoundingClientRect().top + 1500)")
      find(".lines-expand-cmd[aria-label='Show less']", obscured: false).click
      expect(tall).to be_cut
      expect(tall.code.evaluate_script("this.scrollTop")).to be_within(100).of(1550)
    end

    it "picks lines as a visitor, and copies them and their link" do
      lines = source.lines(chomp: true).first(2)
      fragment = "#p-#{post.id}-code-1-L1-L2"

      visit("#{post.url}?u=#{reader.username}")
      cdp.allow_clipboard
      block.pick(1, 2)

      expect(block).to have_lines(:picked, lines)
      expect(menu).to have_status("Lines 1–2")
      expect(menu.actions).to eq(["Copy link", "Copy lines"])

      send_keys([SystemHelpers::PLATFORM_KEY_MODIFIER, "c"])
      expect_clipboard(eq(lines.join("\n")))
      expect(page.current_url).to include("?u=#{reader.username}#{fragment}")

      menu.click_action("Copy link")
      expect_clipboard(start_with(post.topic.url).and(match(/#{fragment}-h\h{8}\z/)))

      menu.click_action("Copy lines")
      expect_clipboard(eq(lines.join("\n")))

      send_keys(:escape)
      expect(menu).to be_closed
      expect(block).to have_lines(:picked, [])

      # Most of this one is out of sight, and so not laid out.
      tall.click_copy
      expect_clipboard(eq(tall_source.strip))

      tall.click_number(55)
      expect(menu).to have_status("Line 55")
      tall.click_fullscreen
      expect(fullscreen).to have_lines(:picked, %w[step(55);])
      expect(fullscreen).to have_pick_in_sight

      fullscreen.click_number(54)
      expect(menu).to have_status("Line 54")
      expect(menu).to be_in_sight

      find(".modal-close").click
      expect(tall).to have_lines(:picked, %w[step(54);])
    end

    it "wraps long lines and opens the tall block on a phone", mobile: true do
      visit(post.url)
      expect(block).to be_scrolling

      block.click_wrap
      expect(block).to be_wrapped
      expect(block).to have_numbers(1..5)

      open_and_close_from_the_middle
    end
  end

  context "with lines that hold a fence and the end of a quote" do
    let(:raw) { "````text start=10\nbefore\n```\n[/quote]\n  after\n#{tall_source}````" }

    it "quotes them into a draft in a small window, and the reply has their numbers" do
      sign_in(reader)

      resize_window(width: 1366, height: 650) do
        visit(post.url)
        find("#topic-footer-buttons .create").click
        composer.fill_content("These lines look wrong to me:")

        block.code.execute_script("scrollBy(0, this.getBoundingClientRect().top - 80)")
        block.pick(2, 4)
        expect(menu).to have_status("Lines 11–13")
        expect(menu).to be_in_sight

        menu.click_action("Quote")
        expect(composer.preview).to have_css("aside.quote")
        expect(menu).to be_closed
        expect(block).to have_lines(:picked, [])

        composer.submit
        quoted = PageObjects::Components::CodeLinesBlock.new("#post_2 aside.quote pre")
        expect(page).to have_css("#post_2", text: "These lines look wrong to me:")
        expect(quoted).to have_numbers(11..13)
        expect(quoted.source).to eq("```\n[/quote]\n  after\n")
      end
    end
  end

  context "with links to lines" do
    let(:raw) { fence(tall_source) }

    def path_to(number)
      "#{post.url}#p-#{post.id}-code-1-L#{number}"
    end

    def expect_to_arrive_at(number)
      expect(block).to have_lines(:picked, ["step(#{number});"])
      expect(block).to have_pick_in_sight
    end

    it "arrives by a fresh load, from another topic and from far down the same one" do
      elsewhere = Fabricate(:post, raw: "Look at [that line](#{path_to(100)}), please.")
      Fabricate.times(30, :post, topic: post.topic, user: post.user)
      last = Fabricate(:post, topic: post.topic, raw: "Look at [this line](#{path_to(50)}), too.")
      Topic.reset_highest(post.topic_id)
      post.update!(raw: "#{raw}\nSee [elsewhere](#{elsewhere.url}), and [the end](#{last.url}).")

      visit(path_to(150))
      expect_to_arrive_at(150)

      send_keys(:escape)
      click_link("elsewhere")
      click_link("that line")
      expect_to_arrive_at(100)

      send_keys(:escape)
      click_link("the end")
      click_link("this line")
      expect_to_arrive_at(50)
    end
  end

  it "hides the numbers and wraps long lines in the preferences" do
    sign_in(reader)
    visit("/u/#{reader.username}/preferences/interface")
    select("Hide", from: "Line numbers")
    select("Wrap", from: "Long lines")

    find(".d-header .title a").click
    click_link(post.topic.title)

    expect(block).to be_wrapped
    expect(block).to have_no_numbers
  end

  context "with core's plugins", skip: !defined?(Chat) && "needs LOAD_PLUGINS=1" do
    let(:raw) { "[spoiler]\n#{fence(source)}[/spoiler]" }

    it "picks lines in a spoiler without blurring it again, and sees numbers in chat" do
      channel = Fabricate(:category_channel)
      chat_system_bootstrap(reader, [channel])
      Fabricate(:chat_message, chat_channel: channel, message: fence(source))
      sign_in(reader)
      visit(post.url)

      find(".spoiler-blurred").click
      PageObjects::Components::CodeLinesBlock.new(".spoiled pre").pick(1, 2)
      expect(menu).to have_status("Lines 1–2")
      expect(page).to have_no_css(".spoiler-blurred")

      find(".sidebar-section-link.channel-#{channel.id}").click
      message = PageObjects::Components::CodeLinesBlock.new(".chat-message-text pre")
      expect(message).to have_numbers(1..5)
      expect(message.source).to eq(source)
    end
  end
end
