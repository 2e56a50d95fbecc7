package org.pumpbench.ui.properties;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.views.properties.ComboBoxPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.pumpbench.api.host.AttributeEdits;
import org.pumpbench.model.Fields;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Chrome;

/** The attributes of one part of a model as properties. */
@NonNullByDefault({})
record PartProperties(@NonNull Session session, @NonNull EObject part) implements IPropertySource {
    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        return part.eClass().getEAllAttributes().stream()
                .filter(attribute -> !Fields.isHidden(attribute))
                .map(this::descriptor)
                .toArray(IPropertyDescriptor[]::new);
    }

    private IPropertyDescriptor descriptor(EAttribute attribute) {
        String label = Fields.label(attribute);
        PropertyDescriptor descriptor;
        if (AttributeEdits.isFixed(attribute)) {
            descriptor = new PropertyDescriptor(attribute, label);
        } else if (isChoice(attribute)) {
            descriptor = new ComboBoxPropertyDescriptor(
                    attribute, label, choices(attribute).toArray(String[]::new));
        } else {
            descriptor = new TextPropertyDescriptor(attribute, label);
            descriptor.setValidator(
                    text -> Chrome.orNull(session.attributes().objection(part, attribute, String.valueOf(text))));
        }
        descriptor.setDescription(Fields.help(attribute));
        return descriptor;
    }

    @Override
    public Object getPropertyValue(Object id) {
        String text = session.attributes().text(part, (EAttribute) id);
        return isChoice((EAttribute) id)
                ? Integer.valueOf(choices((EAttribute) id).indexOf(text))
                : text;
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
        if (value instanceof Integer index && index >= 0) {
            session.attributes()
                    .set(part, (EAttribute) id, choices((EAttribute) id).get(index));
        } else if (value instanceof String text) {
            session.attributes().set(part, (EAttribute) id, text);
        }
    }

    @Override
    public boolean isPropertySet(Object id) {
        return part.eIsSet((EAttribute) id) && !((EAttribute) id).isRequired();
    }

    @Override
    public void resetPropertyValue(Object id) {
        session.attributes().set(part, (EAttribute) id, "");
    }

    @Override
    public Object getEditableValue() {
        return part;
    }

    private static boolean isChoice(EAttribute attribute) {
        return attribute.getEType() instanceof EEnum && !attribute.isRequired();
    }

    private static List<String> choices(EAttribute attribute) {
        return ((EEnum) attribute.getEType())
                .getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    }
}
