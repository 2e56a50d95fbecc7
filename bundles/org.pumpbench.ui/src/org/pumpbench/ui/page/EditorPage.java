package org.pumpbench.ui.page;

/** One tab of the editor of a model. */
public interface EditorPage {

    /** Shows the model as it is now. While a drag is under way, only what must follow it need do so. */
    void refresh(boolean preview);

    /** Takes the keyboard. */
    void setFocus();
}
