# frozen_string_literal: true

module PageObjects
  module Components
    # The menu beside picked lines.
    class CodeLinesMenu < PageObjects::Components::Base
      SELECTOR = ".lines-menu"

      def closed?
        has_no_css?(SELECTOR)
      end

      def has_status?(text)
        has_css?("#{SELECTOR}__status", exact_text: text)
      end

      # Nothing hides or covers any of its buttons.
      def in_sight?
        has_css?("#{SELECTOR} button", minimum: 2) &&
          has_no_css?("#{SELECTOR} button", obscured: true)
      end

      def actions
        find(SELECTOR).all(".d-button-label").map(&:text)
      end

      def click_action(label)
        find(SELECTOR).click_button(label)
      end
    end
  end
end
