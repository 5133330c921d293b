# frozen_string_literal: true

module PageObjects
  module Components
    # A code block, with or without the component.
    class CodeLinesBlock < PageObjects::Components::Base
      def self.in_post(post, position = 1)
        new("article[data-post-id='#{post.id}'] .cooked > pre:nth-of-type(#{position})")
      end

      def initialize(selector)
        @selector = selector
      end

      def pre
        find(@selector)
      end

      def code
        find("#{@selector} > code")
      end

      def source
        code.evaluate_script("this.textContent")
      end

      def has_numbers?(numbers)
        eventually { drawn_numbers == numbers.to_a }
      end

      def has_no_numbers?
        has_numbers?([])
      end

      def has_caption?(caption)
        eventually { generated_text(@selector).include?(caption) }
      end

      def scrolling?
        eventually { code.evaluate_script("this.scrollWidth > this.clientWidth") }
      end

      def cut?
        eventually { code.evaluate_script("this.scrollHeight > this.clientHeight") }
      end

      def whole?
        eventually { code.evaluate_script("this.scrollHeight === this.clientHeight") }
      end

      def wrapped?
        has_css?("#{@selector}.lines-wrap") &&
          eventually { code.evaluate_script("this.scrollWidth === this.clientWidth") }
      end

      def highlighted?
        has_css?("#{@selector} > code.hljs")
      end

      # Pairs each character with its colour.
      def colours
        code.evaluate_script(<<~JS)
          (() => {
            const walker = document.createTreeWalker(this, NodeFilter.SHOW_TEXT);
            const pairs = [];

            while (walker.nextNode()) {
              const { data, parentElement } = walker.currentNode;
              const { color } = getComputedStyle(parentElement);
              pairs.push(...[...data].map((character) => [character, color]));
            }
            return pairs;
          })()
        JS
      end

      # `kind` is :picked, :mark, :ins or :del.
      def has_lines?(kind, texts)
        eventually { lines(kind).map { text_of(_1) } == texts }
      end

      def has_pick_in_sight?
        eventually { lines(:picked).first&.evaluate_script(<<~JS) }
          (() => {
            const { left, top, height } = this.getBoundingClientRect();
            return this.contains(document.elementFromPoint(left + 5, top + height / 2));
          })()
        JS
      end

      # Positions count from 1, whatever numbers the block shows.
      def click_number(position, modifiers: [])
        with_number_at(position) do |browser, x, y|
          modifiers.each { browser.keyboard.down(_1) }
          browser.mouse.click(x, y)
          modifiers.each { browser.keyboard.up(_1) }
        end
      end

      def pick(from, to)
        click_number(from)
        click_number(to, modifiers: ["Shift"])
      end

      def select_all
        code.execute_script("getSelection().selectAllChildren(this)")
      end

      def click_copy
        click_control(".copy-cmd")
      end

      def click_fullscreen
        click_control(".fullscreen-cmd")
      end

      def click_wrap
        click_control(".lines-wrap-cmd")
      end

      private

      def eventually
        page.document.synchronize { yield || raise(Capybara::ExpectationNotMet) }
      rescue Capybara::ExpectationNotMet
        false
      end

      def lines(kind)
        code.all(".lines-line.lines-#{kind}", visible: :all, wait: 0)
      end

      def text_of(line)
        line.evaluate_script("this.textContent").chomp
      end

      def click_control(selector)
        pre.hover
        pre.find(selector).click
      end

      # A number is no element, so it can only be reached by its coordinates.
      def with_number_at(position)
        line = code.all(".lines-line", visible: :all, minimum: position)[position - 1]
        x, y = line.evaluate_script(<<~JS)
          (() => {
            this.scrollIntoView({ block: "nearest" });
            const { left } = this.closest("code").getBoundingClientRect();
            return [left + 10, this.getBoundingClientRect().top + 5];
          })()
        JS

        page.driver.with_playwright_page { |browser| yield browser, x, y }
      end

      def drawn_numbers
        generated_text("#{@selector} > code").join(" ").scan(/\d+/).map(&:to_i)
      end

      # What the stylesheet draws in an element, from the top down. No script
      # can read a CSS counter, but Chrome's snapshot of the layout holds it.
      def generated_text(selector)
        find(selector)
        root_id, snapshot = layout_snapshot(selector)
        nodes, layout = snapshot["documents"].first.values_at("nodes", "layout")
        root = nodes["backendNodeId"].index(root_id)

        generated =
          nodes["pseudoType"]["index"].select do |node|
            node = nodes["parentIndex"][node] until node == root || node < 0
            node == root
          end

        layout["nodeIndex"]
          .zip(layout["text"], layout["bounds"])
          .select { |node, text| generated.include?(node) && text >= 0 }
          .sort_by { |_, _, (left, top)| [top, left] }
          .map { |_, text| snapshot["strings"][text] }
      end

      def layout_snapshot(selector)
        page.driver.with_playwright_page do |browser|
          session = browser.context.new_cdp_session(browser)
          call = ->(method, **params) { session.send_message(method, params:) }

          document = call.("DOM.getDocument").dig("root", "nodeId")
          node = call.("DOM.querySelector", nodeId: document, selector:)["nodeId"]

          [
            call.("DOM.describeNode", nodeId: node).dig("node", "backendNodeId"),
            call.("DOMSnapshot.captureSnapshot", computedStyles: []),
          ]
        rescue Playwright::Error => error
          # Core may draw the post anew between two of these calls.
          raise Capybara::ExpectationNotMet, error.message
        ensure
          session&.detach
        end
      end
    end
  end
end
