// What mcx-bdd adds to Allure's application: compressed data, the diagram on a scenario's page, and natural order.
(function () {
  "use strict";

  function unpacked(id) {
    const block = document.getElementById(id);
    if (!block) {
      return Promise.reject(new Error(id + " is not in this report"));
    }
    const packed = Uint8Array.from(atob(block.textContent), (character) => character.charCodeAt(0));
    return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
  }

  // The attachments of a scenario share a block, and their names start with its id.
  function text(name) {
    const attachment = /^data\/attachments\/((\w+)-.*)$/.exec(name);
    return attachment
      ? unpacked("attachments/" + attachment[2]).then((bundle) => JSON.parse(bundle)[attachment[1]])
      : unpacked(name);
  }

  function base64(content) {
    return btoa(Array.from(new TextEncoder().encode(content), (byte) => String.fromCharCode(byte)).join(""));
  }

  // Allure looks each data file up here, and waits if it gets a promise.
  window.reportData = new Proxy({}, { get: (_, name) => ({ then: (done, fail) => text(name).then(base64).then(done, fail) }) });

  function show(element, attachment) {
    return text("data/attachments/" + attachment.source).then((markup) => element.insertAdjacentHTML("beforeend", markup));
  }

  const View = Backbone.Marionette.View;

  // Allure's own frame for HTML is 150 pixels high.
  allure.api.addAttachmentViewer("text/html", {
    icon: "fa fa-check-square-o",
    View: View.extend({
      template: () => "",
      onRender() {
        show(this.el, this.options.attachment);
      },
    }),
  });

  allure.api.addTestResultBlock(
    View.extend({
      className: "pane__section mcx-sequence",
      template: () => "",
      onRender() {
        const attachments = (this.model.get("testStage") || {}).attachments || [];
        const diagram = attachments.find((attachment) => attachment.type === "image/svg+xml");
        if (diagram) {
          this.el.innerHTML = '<h3 class="pane__section-title">Sequence</h3>';
          show(this.el, diagram).then(() => this.openFailedSteps());
        }
      },
      openFailedSteps() {
        this.$el.closest(".test-result-overview")
          .find(".step__arrow .text_status_failed, .step__arrow .text_status_broken")
          .closest(".step")
          .addClass("step_expanded");
      },
    }),
    { position: "before" },
  );

  // Allure sorts names as text, which puts 5.3.30 before 5.3.4.
  const padded = (node) => ({ ...node, name: String(node.name).replace(/\d+/g, (digits) => digits.padStart(8, "0")) });
  const tree = allure.components.TreeLayout.prototype;
  const initialize = tree.initialize;
  tree.initialize = function (options) {
    initialize.call(this, options);
    const sort = this.tree.applyFilterAndSorting.bind(this.tree);
    this.tree.applyFilterAndSorting = (filter, order) => sort(filter, (one, other) => order(padded(one), padded(other)));
  };

  // Allure's heading would put the preamble into the test body.
  allure.api.addTranslation("en", { testResult: { execution: { body: "Steps" } } });

  // A scenario has no severity and is never retried.
  delete allure.api.widgets.graph.severity;
  delete allure.api.widgets.graph["retry-trend"];
  allure.api.testResultTabs = allure.api.testResultTabs.filter((tab) => tab.id !== "retries");

  // The scenario needs more room than the tree beside it.
  if (String(allure.settings.getSideBySidePosition()) === "50,50") {
    allure.settings.set("sideBySidePosition", [34, 66]);
  }
})();
