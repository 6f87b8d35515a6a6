package org.epifold.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

class ModelTest {
    @Test
    void aPlaceIsStoredAsTextAndReadBack() {
        SourceRange range = new SourceRange(120, 7, 9, 3);
        Object stored = EcoreUtil.convertToString(ModelPackage.Literals.SOURCE_RANGE, range);
        assertEquals("9:3@120+7", stored);
        assertEquals(range, EcoreUtil.createFromString(ModelPackage.Literals.SOURCE_RANGE, "9:3@120+7"));
        assertThrows(IllegalArgumentException.class, () -> SourceRange.valueOf("9:3"));
    }

    @Test
    void aFlowNeedsARateButNoEnds() {
        Flow flow = ModelFactory.eINSTANCE.createFlow();
        assertEquals(1, Diagnostician.INSTANCE.validate(flow).getChildren().size());
        flow.setRate(ModelFactory.eINSTANCE.createTime());
        assertEquals(List.of(), Diagnostician.INSTANCE.validate(flow).getChildren());
    }
}
